"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{byPlace:()=>byPlace,nameAt:()=>nameAt,placeAt:()=>placeAt,unanalyzedAmong:()=>unanalyzedAmong});module.exports=__toCommonJS(stdin_exports);const{firstLine}=require("./chunk-OOILLEAM.js"),
{compareText}=require("./chunk-QRDFGKZ5.js");var placeAt=span=>({file:span.file.path,line:firstLine(span)}),byPlace=(left,right)=>compareText(left.file,right.file)||left.line-right.line,nameAt=(span,object,{
catalog,dialect})=>({dialect:dialect.label,table:catalog.ownerOf(object),kind:object.kind,name:object.name,...placeAt(span)});function unanalyzedAmong(events){const places=new Map;for(const event of events){
if(event.type!=="unanalyzed")continue;const{site,reason,whole}=event,place={...placeAt(site),reason,...whole&&{whole}};places.set(`${place.file}
${place.line}
${reason}`,place)}return[...places.values()].sort(byPlace)}0&&(module.exports={byPlace,nameAt,placeAt,unanalyzedAmong});
