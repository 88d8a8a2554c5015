"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{requireWithinLimit:()=>requireWithinLimit,sqlSite:()=>sqlSite});module.exports=__toCommonJS(stdin_exports);const{OverBudget}=require("./chunk-GR3F4DJW.js");
var LIMITS={statements:2e5,tokens:75e4};function requireWithinLimit(what,count){if(count>LIMITS[what])throw new OverBudget(`the SQL has more than ${LIMITS[what]} ${what}`)}var CLOSING_QUOTES={'"':'"',
"`":"`","[":"]","'":"'"},BARE_NAME=/^[\p{L}_][\p{L}\p{N}_$]*$/u;function sqlSite(source,dialect,range,places){const span=source.locate(range.start,range.end);return places?{file:span.file,start:span.start,
end:span.end,editor:new SqlEditor(source,dialect,places)}:span}var SqlEditor=class{constructor(source,dialect,places){this.source=source,this.dialect=dialect,this.places=places}source;dialect;places;setName(name){
const{statement,name:written,insert}=this.places();if(written)return this.#edit(written,this.#spell(name,this.source.text.charAt(written.start)));if(!insert)return;const spelled=this.#spell(name,this.#quoteUsedIn(
statement)),keyword=insert.keyword?`${this.#inCaseOf(statement,insert.keyword)} `:"",gap=/[\s(,]/.test(this.source.text.charAt(insert.at-1))?"":" ";return this.#edit({start:insert.at,end:insert.at},spelled&&
`${gap}${keyword}${spelled} `)}remove(){const{statement,removal}=this.places();if(removal!=="statement")return removal&&this.#edit(removal,"");const end=this.#pastSemicolon(statement),indent=this.#indentOf(
statement),lineEnd=/^[ \t]*(\r?\n)?/.exec(this.source.text.slice(end))??[""],hasOwnLines=indent!==void 0&&lineEnd[1]!==void 0,trailing=hasOwnLines?lineEnd[0]:lineEnd[0].replace(/\r?\n/,""),start=statement.
start-(hasOwnLines?indent.length:0),[edit]=this.#edit({start,end:end+trailing.length},"")??[];if(edit)return this.source.removeStatement?this.source.removeStatement(statement.start,statement.end,edit):
[edit]}renameIndexFirst(table,from,to){const{statement}=this.places(),rename=this.code({type:"rename-index",table,from,to}),indent=this.#indentOf(statement),gap=indent===void 0?" ":(this.source.text.includes(
`\r
`)?`\r
`:`
`)+indent;return this.#edit({start:statement.start,end:statement.start},rename&&rename+gap)}statement(){const{statement,removal}=this.places(),{source}=this,takesOnlyOne=source.isEmbedded&&this.dialect.
id!=="postgresql";if(typeof removal=="object"||takesOnlyOne||!source.editable())return;const end=this.#pastSemicolon(statement);return end>statement.end&&/^[ \t]*(?:\r?\n|$)/.test(source.text.slice(end))&&
this.#indentOf(statement)!==void 0?source.locate(statement.start,end):void 0}code(step){const{statement}=this.places(),quote=this.#quoteUsedIn(statement),names=[],sql=sqlOfStep(step,this.dialect.id,name=>`\
{${names.push(this.#spell(name,quote))-1}}`);if(!(!sql||names.includes(void 0)))return`${this.#inCaseOf(statement,sql).replace(/\{(\d+)\}/g,(_,at)=>names[Number(at)]??"")};`}#pastSemicolon({end}){return end+
(/^\s*;/.exec(this.source.text.slice(end))?.[0].length??0)}#edit({start,end},text){return text!==void 0&&this.source.editable()?[{...this.source.locate(start,end),text}]:void 0}#spell(name,usedQuote){
const{id}=this.dialect;if(BARE_NAME.test(name)&&(id!=="postgresql"||this.dialect.foldUnquoted(name)===name)&&!CLOSING_QUOTES[usedQuote])return name;const ownQuote=id==="mysql"||id==="mariadb"?"`":'"',
open=CLOSING_QUOTES[usedQuote]?usedQuote:ownQuote;if(this.source.isEmbedded&&(open!==usedQuote||!BARE_NAME.test(name)))return;const close=CLOSING_QUOTES[open]??open;return open+name.split(close).join(
close+close)+close}#quoteUsedIn({start,end}){return/^[\w\s.]*(["`[])/.exec(this.source.text.slice(start,end))?.[1]??""}#inCaseOf({start},keywords){return/^[a-z]/.test(this.source.text.charAt(start))?keywords.
toLowerCase():keywords}#indentOf({start}){const{text}=this.source,before=text.slice(text.lastIndexOf(`
`,start)+1,start);return before.trim()?void 0:before}};function sqlOfStep(step,dialect,spell){const isMysql=dialect==="mysql"||dialect==="mariadb",path=step.table.split(".").map(spell),table=path.join(
"."),inSchema=name=>[...path.slice(0,-1),spell(name)].join(".");switch(step.type){case"add-index":return`CREATE INDEX ${spell(step.name)} ON ${table} (${step.columns.map(spell).join(", ")})`;case"drop\
-index":return isMysql||dialect==="sqlserver"?`DROP INDEX ${spell(step.name)} ON ${table}`:`DROP INDEX ${inSchema(step.name)}`;case"drop-foreign-key":return dialect==="sqlite"?void 0:`ALTER TABLE ${table}\
 DROP ${isMysql?"FOREIGN KEY":"CONSTRAINT"} ${spell(step.name)}`;case"rename-index":return isMysql?`ALTER TABLE ${table} RENAME INDEX ${spell(step.from)} TO ${spell(step.to)}`:dialect!=="postgresql"&&
dialect!=="oracle"?void 0:`ALTER INDEX ${inSchema(step.from)} RENAME TO ${spell(step.to)}`}}0&&(module.exports={requireWithinLimit,sqlSite});
