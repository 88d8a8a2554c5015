"use strict";
const importMetaUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{explain:()=>explain,listRules:()=>listRules});module.exports=__toCommonJS(stdin_exports);var import_chunk_OOILLEAM=require("./chunk-OOILLEAM.js"),import_chunk_GXTBCYKL=require("./chunk-GXTBCYKL.js"),
import_node_fs=require("node:fs");const{RULES,RULE_NAMES}=require("./chunk-SB24MQ3S.js"),{LEVELS}=require("./chunk-V6RHFK54.js"),{CannotRunError,require_mod}=require("./chunk-HKDNGEP2.js"),{__toESM}=require("./chunk-PIRHQTI4.js");
var import_fastest_levenshtein=__toESM(require_mod(),1);function explain(asked){const rule=asked.trim().toLowerCase();if(!RULE_NAMES.includes(rule))throw new CannotRunError(`There is no rule ${JSON.stringify(
asked)}. Did you mean ${(0,import_fastest_levenshtein.closest)(rule,RULE_NAMES)}?`);const bundled=new URL(`./rules/${rule}.md`,importMetaUrl),page=(0,import_node_fs.existsSync)(bundled)?bundled:new URL(
`../../docs/rules/${rule}.md`,importMetaUrl);return(0,import_node_fs.readFileSync)(page,"utf8").replace(/^(```\w+) .*$/gm,"$1")}var listRules=()=>LEVELS.flatMap(level=>RULES.filter(rule=>rule.level===
level)).map(({name,level})=>`${level.padEnd(8)} ${name}`).join(`
`);0&&(module.exports={explain,listRules});
