"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{formatAnnotations:()=>formatAnnotations});module.exports=__toCommonJS(stdin_exports);const{printable}=require("./chunk-O5UF2VUX.js"),{editsOf}=require("./chunk-HKDNGEP2.js");
var MAX_CHARACTERS=4e3,MAX_SKIPPED_FILES=10,SKIPPED="This file looks like a migration, but was not checked. The notes in the log say why.";function formatAnnotations({findings,unanalyzed,skipped,notes}){
return[...findings.map(finding=>{const{severity,file,line,endLine,rule}=finding;return annotation(severity,{file,line,endLine,title:rule},describe(finding))}),...unanalyzed.map(({file,line,reason,whole})=>annotation(
whole?"warning":"notice",{file,line,title:whole?"Not read":"Not analyzed"},reason)),...skipped.slice(0,MAX_SKIPPED_FILES).map(file=>annotation("notice",{file,title:"Skipped"},SKIPPED)),...notes.map(note=>`${printable(
note)}
`)].join("")}function describe(finding){const{message,related=[],links=[]}=finding;return[message,...related.map(({label,file,line})=>`${label}: ${file}:${line}`),...links.map(({label,url})=>`See ${label}\
: ${url}`),...editsOf(finding).map(instruction)].join(`
`)}function instruction({file,line,endLine,replacement}){const lines=`${file}:${line}${endLine>line?`-${endLine}`:""}`;return replacement?`Replace ${lines} with:
${replacement}`:`Delete ${lines}.`}function annotation(severity,properties,message){const pairs=Object.entries(properties).map(([key,value])=>`${key}=${printable(String(value)).replace(/[%:,]/g,encodeURIComponent)}`),
lines=message.slice(0,MAX_CHARACTERS).split(`
`).map(printable);return`::${severity} ${pairs.join(",")}::${lines.join(`
`).replace(/[%\n]/g,encodeURIComponent)}
`}0&&(module.exports={formatAnnotations});
