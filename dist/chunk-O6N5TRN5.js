"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{canSuggest:()=>canSuggest,formatComment:()=>formatComment,formatFailure:()=>formatFailure,formatMarkdown:()=>formatMarkdown,formatNamesMarkdown:()=>formatNamesMarkdown,
formatRelatedEdit:()=>formatRelatedEdit});module.exports=__toCommonJS(stdin_exports);const{blocks,bullets,code,fenced,folded,link,prose,table}=require("./chunk-IB4E4PML.js"),{printable}=require("./chunk-O5UF2VUX.js"),
{groupBy,languageOf,listOf,plural,verdictOf}=require("./chunk-HKDNGEP2.js");var ICONS={error:"\u274C",warning:"\u26A0\uFE0F",notice:"\u{1F4A1}"},LINE_BREAK=`  
`,MAX_LINES=12,MAX_LABEL_CHARACTERS=30,MAX_RELATED=5,MAX_EDIT_CHARACTERS=8e3,HOW_TO_BATCH="under **Files changed**, choose **Add suggestion to batch** on each, then commit the batch.";function formatComment(findings,applicable,links={},isSuggested=()=>!1){
const rules=new Map(findings.map(finding=>[finding.rule,`${finding.severity} \xB7 ${ruleLink(finding,links)}`]));return blocks(...findings.map(finding=>explanation(finding,links)),fix(findings,links,applicable?
isSuggested:void 0),`<sub>${[...rules.values()].join(" \xB7 ")}</sub>`)}function formatRelatedEdit(edit,findings,links={}){const places=listOf(findings.map(finding=>placeLink(finding.suggestion??finding,
links,!0)),MAX_RELATED);return blocks(`\u{1F517} **This edit is part of the fix at ${places}.**`,fenced("suggestion",edit.replacement),`Apply the suggestions in one batch: ${HOW_TO_BATCH}`)}function formatInFull(findings,links){
return blocks(...findings.map(finding=>explanation(finding,links,`${placeLink(finding,links)} \xB7 ${ruleLink(finding,links)}`)),fix(findings,links))}var consequence=({message})=>prose(message.split(`\

`,1).join("")),ruleLink=({rule},links)=>link(prose(rule),links.rule?.(rule));function placeLink(place,links,short=!1){const url=links.place?.(place),label=url&&short?shortName(place.file):place.file;return link(
code(`${label}:${place.line}`),url)}function shortName(path){const name=/(?:^|\/)(?:\d{8,}_)?([^/]*\/(?:migration|up|down)\.sql|[^/]*)$/.exec(path)?.[1]??path;return name.length>MAX_LABEL_CHARACTERS?`\
\u2026${name.slice(1-MAX_LABEL_CHARACTERS)}`:name}function explanation(finding,links,source){const{message,related=[],companions=[]}=finding,written=place=>`${place.file}:${place.line}`,asCode=text=>{
const place=[...related,...companions].find(each=>written(each)===text);return place?placeLink(place,links,!0):code(text)},causes=message.split(`
`).slice(1,MAX_LINES).filter(line=>line.trim()),others=related.filter(place=>!causes.some(line=>line.includes(`\`${written(place)}\``))).slice(0,MAX_RELATED),points=[...causes.map(line=>prose(line,asCode)),
...others.map(place=>`${prose(place.label)}: ${placeLink(place,links,!0)}`),...finding.links?.length?[`See ${listOf(finding.links.map(({label,url})=>link(prose(label),url)))}.`]:[]];return blocks(`${ICONS[finding.
severity]} **${consequence(finding)}**${source?LINE_BREAK+source:""}`,points.length>1?bullets(points):points[0])}function fix(findings,links,isSuggested){const suggestions=distinct(findings.flatMap(({
suggestion})=>suggestion??[])),companions=distinct(findings.flatMap(finding=>finding.companions??[])),applicable=isSuggested!==void 0&&suggestions.every(canSuggest),batch=applicable?companions.filter(
isSuggested):[],places=listOf(batch.map(edit=>placeLink(edit,links,!0)));return blocks(...suggestions.map(edit=>applicable?fenced("suggestion",edit.replacement):instruction("To fix it,",edit,links)),batch.
length>0&&`Apply this in one batch with the ${batch.length>1?"suggestions":"suggestion"} at ${places}: ${HOW_TO_BATCH}`,...companions.filter(edit=>!batch.includes(edit)).map(edit=>instruction("With th\
at, also",edit,links)))}function instruction(intro,edit,links){const lines=`${placeLink(edit,links,!0)}${edit.endLine>edit.line?` to line ${edit.endLine}`:""}`;if(!edit.replacement)return`${intro} del\
ete ${lines}.`;if(!canSuggest(edit))return`${intro} change ${lines}. The edit is too long to show: \`namecheck check --fix\` makes it.`;const shown=edit.replacement.split(`
`).map(printable).join(`
`);return blocks(`${intro} replace ${lines} with:`,fenced(languageOf(edit.file)?.fence??"",shown))}var canSuggest=({replacement})=>replacement.length<=MAX_EDIT_CHARACTERS,distinct=edits=>[...new Map(edits.
map(edit=>[JSON.stringify([edit.file,edit.line,edit.replacement]),edit])).values()];function findingsTable(findings,{links,limit}){return capped(findings,limit,shown=>table(["","Finding","Where"],shown.
map(finding=>[ICONS[finding.severity],consequence(finding),`${placeLink(finding,links,!0)}<br><sub>${ruleLink(finding,links)}</sub>`])))}function findingsInFull(findings,{links,limit}){return capped(findings,
limit,shown=>grouped(shown,({file,line,endLine})=>[file,line,endLine]).map(group=>formatInFull(group,links)).join(`

---

`))}function namesSection(title,names,layout){const dialects=new Set(names.map(({dialect})=>dialect)),rows=grouped(names,({file,line,table:table2,kind,name})=>[file,line,table2,kind,name]),fileOrder=new Map(
[...new Set(names.map(({file})=>file))].map((file,at)=>[file,at])),position=([{file}])=>fileOrder.get(file)??0;rows.sort((a,b)=>position(a)-position(b)||a[0].line-b[0].line);const dialectsOf=row=>dialects.
size>1&&row.length===dialects.size?"all":dialectList(row.map(({dialect})=>dialect));return section(title,rows,layout,shown=>table(["Table","Kind","Name","Dialects"],shown.map(row=>[optional(row[0].table),
row[0].kind.replace("_","&nbsp;"),code(row[0].name),dialectsOf(row)])))}function impactSection(impacts,layout){const side=({label,name,fails,outcome})=>{const result=outcome?prose(outcome):name===null?
"does not exist":code(name);return`
  - ${prose(label)}${fails?" **fails**":""}: ${result}`},entry=impact=>[placeLink(impact,layout.links,!0),optional(impact.table),dialectList(impact.dialects)].filter(Boolean).join(" \xB7 ")+impact.sides.
map(side).join("");return section("Versioning impact",impacts,layout,shown=>bullets(shown.map(entry)))}var unanalyzedSection=(title,places,layout)=>section(title,places,layout,shown=>bullets(shown.map(
place=>`${placeLink(place,layout.links,!0)}: ${prose(place.reason)}`))),skippedSection=(files,layout)=>section("Skipped",files,layout,shown=>bullets(shown.map(code))),ignoredSection=(ignored,layout)=>section(
"Ignored",ignored,{...layout,foldOver:0},shown=>bullets(shown.map(finding=>`${placeLink(finding,layout.links,!0)} ${ruleLink(finding,layout.links)}: ${prose(finding.reason)||"no reason given"}`))),notesSection=(notes,layout)=>section(
"Notes",notes,layout,shown=>bullets(shown.map(note=>prose(note)))),dialectList=dialects=>dialects.map(dialect=>prose(dialect)).join(", ");function footer({dialects,ignored,unanalyzed}){return`<sub>${[
"migration-namecheck",...[dialects.length&&`Simulated on ${dialectList(dialects)}`,ignored.length&&`${plural(ignored.length,"finding")} ignored`,unanalyzed.length&&`${plural(unanalyzed.length,"place")}\
 not analyzed`]].filter(Boolean).join(" \xB7 ")}</sub>`}var optional=name=>name===null?"":code(name);function section(title,entries,layout,render){if(!entries.length)return"";const heading=`${title} (${entries.
length})`,body=capped(entries,layout.limit,render);return entries.length>layout.foldOver?folded(heading,body):blocks(`#### ${heading}`,body)}function capped(entries,limit,render){const shown=entries.slice(
0,limit),hidden=entries.length-shown.length;return blocks(shown.length>0&&render(shown),hidden>0&&`\u2026 and ${hidden} more, in the run's log or report file.`)}var grouped=(items,keyOf)=>[...groupBy(
items,item=>JSON.stringify(keyOf(item))).values()],FOLD_OVER=8;function formatMarkdown(report,options){const{maxBytes=1/0}=options;let findings=findingsPart(report,options,1/0),text=summary(report,options,
findings,1/0);const tooLong=()=>Buffer.byteLength(text)>maxBytes,fitsAlone=Buffer.byteLength(findings)<maxBytes;for(let limit=4096;fitsAlone&&tooLong()&&limit>=FOLD_OVER;limit>>=1)text=summary(report,
options,findings,limit);for(let limit=report.findings.length+FOLD_OVER;tooLong()&&limit>0;)limit=Math.floor(limit*.8),findings=findingsPart(report,options,limit),text=summary(report,options,findings,Math.
min(limit,FOLD_OVER));return text}function formatNamesMarkdown({names,unanalyzed,notes}){const layout={links:{},limit:1/0,foldOver:1/0};return`${blocks(namesSection("Names",names,layout)||"No names.",
unanalyzedSection("Not analyzed",unanalyzed,layout),notesSection(notes,layout))}
`}var formatFailure=reason=>`${blocks("### \u274C The migrations were not checked.",prose(reason),"<sub>migration-namecheck</sub>")}
`;function findingsPart({findings},{links={},commented},limit){const layout={links,limit,foldOver:FOLD_OVER},inline=findings.filter(finding=>commented?.has(finding)),others=findings.filter(finding=>!commented?.
has(finding));return blocks(findingsTable(inline,layout),inline.length>0&&others.length>0&&`#### Without an inline comment (${others.length})`,findingsInFull(others,layout))}function summary(report,{failOn,
links={}},findings,limit){const verdict=verdictOf(report,failOn),layout={links,limit,foldOver:FOLD_OVER},unread=new Set(verdict.unread);return`${blocks(`### ${iconOf(verdict,report)} ${verdict.text}`,
findings,unanalyzedSection("Could not be read",verdict.unread,{...layout,foldOver:1/0}),skippedSection(report.skipped,layout),namesSection("New names",report.names,layout),impactSection(report.versionImpact,
layout),unanalyzedSection("Not analyzed",report.unanalyzed.filter(place=>!unread.has(place)),layout),ignoredSection(report.ignored,layout),notesSection(report.notes,layout),footer(report))}
`}function iconOf({passed,counts,unread},{skipped}){return passed?counts.error||counts.warning||unread.length||skipped.length?"\u26A0\uFE0F":"\u2705":"\u274C"}0&&(module.exports={canSuggest,formatComment,formatFailure,formatMarkdown,formatNamesMarkdown,formatRelatedEdit});
