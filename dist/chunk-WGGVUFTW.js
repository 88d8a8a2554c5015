"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{sqlSite:()=>sqlSite});module.exports=__toCommonJS(stdin_exports);var CLOSING_QUOTES={'"':'"',"`":"`","[":"]","'":"'"},BARE_NAME=/^[\p{L}_][\p{L}\p{N}_$]*$/u;
function sqlSite(source,dialect,range,places){const span=source.locate(range.start,range.end);return places?{file:span.file,start:span.start,end:span.end,editor:new SqlEditor(source,dialect,places)}:span}
var SqlEditor=class{constructor(source,dialect,places){this.source=source,this.dialect=dialect,this.places=places}source;dialect;places;setName(name){const{statement,name:written,insert}=this.places();
if(written)return this.#edit(written,this.#spell(name,this.source.text.charAt(written.start)));if(!insert)return;const spelled=this.#spell(name,this.#quoteUsedIn(statement)),keyword=insert.keyword?`${this.#inCaseOf(
statement,insert.keyword)} `:"",gap=/[\s(,]/.test(this.source.text.charAt(insert.at-1))?"":" ";return this.#edit({start:insert.at,end:insert.at},spelled&&`${gap}${keyword}${spelled} `)}remove(){const{
statement,removal}=this.places();if(removal!=="statement")return removal&&this.#edit(removal,"");const{text}=this.source,end=statement.end+(/^\s*;[ \t]*/.exec(text.slice(statement.end))?.[0].length??0),
indent=this.#indentOf(statement),lineEnd=/^\r?\n/.exec(text.slice(end,end+2))?.[0];return indent===void 0||lineEnd===void 0?this.#edit({start:statement.start,end},""):this.#edit({start:statement.start-
indent.length,end:end+lineEnd.length},"")}renameIndexFirst(table,from,to){const{statement}=this.places(),quote=this.#quoteUsedIn(statement),owner=table.split(".").map(part=>this.#spell(part,quote)),[oldName,
newName]=[this.#spell(from,quote),this.#spell(to,quote)];if(!oldName||!newName||owner.includes(void 0))return;const words=keywords=>this.#inCaseOf(statement,keywords);let rename;if(this.dialect.id==="\
postgresql"||this.dialect.id==="oracle")rename=`${words("ALTER INDEX")} ${[...owner.slice(0,-1),oldName].join(".")} ${words("RENAME TO")} ${newName}`;else if(this.dialect.id==="mysql"||this.dialect.id===
"mariadb")rename=`${words("ALTER TABLE")} ${owner.join(".")} ${words("RENAME INDEX")} ${oldName} ${words("TO")} ${newName}`;else return;const indent=this.#indentOf(statement),gap=indent===void 0?" ":(this.
source.text.includes(`\r
`)?`\r
`:`
`)+indent;return this.#edit({start:statement.start,end:statement.start},`${rename};${gap}`)}#edit({start,end},text){return text!==void 0&&this.source.editable()?[{...this.source.locate(start,end),text}]:
void 0}#spell(name,usedQuote){const{id}=this.dialect;if(BARE_NAME.test(name)&&(id!=="postgresql"||this.dialect.foldUnquoted(name)===name)&&!CLOSING_QUOTES[usedQuote])return name;const ownQuote=id==="m\
ysql"||id==="mariadb"?"`":'"',open=CLOSING_QUOTES[usedQuote]?usedQuote:ownQuote;if(!/\.sql$/i.test(this.source.locate(0,0).file.path)&&(open!==usedQuote||!BARE_NAME.test(name)))return;const close=CLOSING_QUOTES[open]??
open;return open+name.split(close).join(close+close)+close}#quoteUsedIn({start,end}){return/^[\w\s.]*(["`[])/.exec(this.source.text.slice(start,end))?.[1]??""}#inCaseOf({start},keywords){return/^[a-z]/.
test(this.source.text.charAt(start))?keywords.toLowerCase():keywords}#indentOf({start}){const{text}=this.source,before=text.slice(text.lastIndexOf(`
`,start)+1,start);return before.trim()?void 0:before}};0&&(module.exports={sqlSite});
