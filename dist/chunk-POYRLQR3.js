"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{formatAnnotations:()=>formatAnnotations});module.exports=__toCommonJS(stdin_exports);const{printable}=require("./chunk-O5UF2VUX.js");var MOST_CHARACTERS=4e3;
function formatAnnotations({findings,unanalyzed}){return[...findings.map(finding=>{const{severity,file,line,endLine,rule}=finding;return annotation(severity,{file,line,endLine,title:rule},describe(finding))}),
...unanalyzed.map(({file,line,reason,whole})=>annotation(whole?"warning":"notice",{file,line,title:whole?"Not read":"Not analyzed"},reason))].join("")}function describe({message,related=[],suggestion,
companions=[]}){const edits=suggestion?[suggestion,...companions]:[];return[message,...related.map(({label,file,line})=>`${label}: ${file}:${line}`),...edits.map(instruction)].join(`
`)}function instruction({file,line,endLine,replacement}){const lines=`${file}:${line}${endLine>line?`-${endLine}`:""}`;return replacement?`Replace ${lines} with:
${replacement}`:`Delete ${lines}.`}function annotation(severity,properties,message){const pairs=Object.entries(properties).map(([key,value])=>`${key}=${printable(String(value)).replace(/[%:,]/g,encodeURIComponent)}`),
lines=message.slice(0,MOST_CHARACTERS).split(`
`).map(printable);return`::${severity} ${pairs.join(",")}::${lines.join(`
`).replace(/[%\n]/g,encodeURIComponent)}
`}0&&(module.exports={formatAnnotations});
