"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{blocks:()=>blocks,bullets:()=>bullets,code:()=>code,fenced:()=>fenced,folded:()=>folded,link:()=>link,prose:()=>prose,table:()=>table});module.exports=__toCommonJS(
stdin_exports);const{visible}=require("./chunk-O5UF2VUX.js");var MAX_CHARACTERS=1e3,LIVE_WORD=/@|#\d|GH-\d|:\/\/|www\.|:[\w+-]+:/i,clipped=text=>visible(text.length>MAX_CHARACTERS?`${text.slice(0,MAX_CHARACTERS)}\
\u2026`:text);function code(text){const shown=clipped(text);return shown&&!/[`|]|##\[/.test(shown)?`\`${shown}\``:`<code>${shown.replace(/[!-/:-@[-`{-~]/g,character=>`&#${character.charCodeAt(0)};`)}<\
/code>`}function prose(line,asCode=code){const pieces=clipped(line.trim()).split(/`([^`]+)`/).flatMap((part,at)=>at%2?[asCode(part)]:part.split(/(\s+)/).map(word)).filter(Boolean);return pieces.map((piece,at)=>piece.
startsWith("`")&&pieces[at-1]?.endsWith("`")?` ${piece}`:piece).join("").replace(/^[-+=:]/,"\\$&").replace(/^(\d+)([.)])/,"$1\\$2")}function word(text){if(!LIVE_WORD.test(text))return text.replace(/[\\`*_[\]<>&|~#$]|!$/g,
"\\$&");const punctuation=/[.,;)]{0,3}$/.exec(text)?.[0]??"";return code(text.slice(0,text.length-punctuation.length))+punctuation}function fenced(language,text){const longest=(text.match(/`+/g)??[]).
reduce((most,run)=>Math.max(most,run.length),2),fence="`".repeat(longest+1);return`${fence}${language}
${text?`${text}
`:""}${fence}`}var link=(markdown,url)=>url?`[${markdown}](${url})`:markdown,bullets=items=>items.map(item=>`- ${item}`).join(`
`),table=(head,rows)=>[head,head.map(()=>"---"),...rows].map(cells=>`| ${cells.join(" | ")} |`).join(`
`),folded=(title,body)=>`<details><summary>${title}</summary>

${body}

</details>`,blocks=(...parts)=>parts.filter(Boolean).join(`

`);0&&(module.exports={blocks,bullets,code,fenced,folded,link,prose,table});
