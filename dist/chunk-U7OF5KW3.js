"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{formatComment:()=>formatComment,formatFailure:()=>formatFailure,formatMarkdown:()=>formatMarkdown,formatNamesMarkdown:()=>formatNamesMarkdown});module.exports=
__toCommonJS(stdin_exports);const{printable,visible}=require("./chunk-O5UF2VUX.js"),{groupBy,plural,verdictOf}=require("./chunk-QRDFGKZ5.js");var MOST_CHARACTERS=1e3,LIVE_WORD=/@|#\d|GH-\d|:\/\/|www\.|:[\w+-]+:/i,
clipped=text=>visible(text.length>MOST_CHARACTERS?`${text.slice(0,MOST_CHARACTERS)}\u2026`:text);function code(text){const shown=clipped(text);return shown&&!/[`|]|##\[/.test(shown)?`\`${shown}\``:`<c\
ode>${shown.replace(/[!-/:-@[-`{-~]/g,character=>`&#${character.charCodeAt(0)};`)}</code>`}function prose(line,asCode=code){const pieces=clipped(line.trim()).split(/`([^`]+)`/).flatMap((part,at)=>at%2?
[asCode(part)]:part.split(/(\s+)/).map(word)).filter(Boolean);return pieces.map((piece,at)=>piece.startsWith("`")&&pieces[at-1]?.endsWith("`")?` ${piece}`:piece).join("").replace(/^[-+=:]/,"\\$&").replace(
/^(\d+)([.)])/,"$1\\$2")}function word(text){if(!LIVE_WORD.test(text))return text.replace(/[\\`*_[\]<>&|~#$]|!$/g,"\\$&");const punctuation=/[.,;)]{0,3}$/.exec(text)?.[0]??"";return code(text.slice(0,
text.length-punctuation.length))+punctuation}function fenced(language,text){const longest=(text.match(/`+/g)??[]).reduce((most,run)=>Math.max(most,run.length),2),fence="`".repeat(longest+1);return`${fence}${language}\

${text?`${text}
`:""}${fence}`}var link=(markdown,url)=>url?`[${markdown}](${url})`:markdown,bullets=items=>items.map(item=>`- ${item}`).join(`
`),table=(head,rows)=>[head,head.map(()=>"---"),...rows].map(cells=>`| ${cells.join(" | ")} |`).join(`
`),folded=(title,body)=>`<details><summary>${title}</summary>

${body}

</details>`,blocks=(...parts)=>parts.filter(Boolean).join(`

`),ICONS={error:"\u274C",warning:"\u26A0\uFE0F",notice:"\u{1F4A1}"},LINE_BREAK=`  
`,MOST_LINES=12,MOST_LABEL_CHARACTERS=30,MOST_RELATED=5,MOST_EDIT_CHARACTERS=8e3;function formatComment(findings,applicable,links={}){const rules=new Map(findings.map(finding=>[finding.rule,`${finding.
severity} \xB7 ${ruleLink(finding,links)}`]));return blocks(...findings.map(finding=>explanation(finding,links)),fix(findings,applicable,links),`<sub>${[...rules.values()].join(" \xB7 ")}</sub>`)}function formatInFull(findings,links){
return blocks(...findings.map(finding=>explanation(finding,links,`${placeLink(finding,links)} \xB7 ${ruleLink(finding,links)}`)),fix(findings,!1,links))}var consequence=({message})=>prose(message.split(
`
`,1).join("")),ruleLink=({rule},links)=>link(prose(rule),links.rule?.(rule));function placeLink(place,links,short=!1){const url=links.place?.(place),label=url&&short?shortName(place.file):place.file;return link(
code(`${label}:${place.line}`),url)}function shortName(path){const name=/(?:^|\/)(?:\d{8,}_)?([^/]*\/(?:migration|up|down)\.sql|[^/]*)$/.exec(path)?.[1]??path;return name.length>MOST_LABEL_CHARACTERS?
`\u2026${name.slice(1-MOST_LABEL_CHARACTERS)}`:name}function explanation(finding,links,source){const{message,related=[],companions=[]}=finding,written=place=>`${place.file}:${place.line}`,asCode=text=>{
const place=[...related,...companions].find(each=>written(each)===text);return place?placeLink(place,links,!0):code(text)},causes=message.split(`
`).slice(1,MOST_LINES).filter(line=>line.trim()),others=related.filter(place=>!causes.some(line=>line.includes(`\`${written(place)}\``))).slice(0,MOST_RELATED),points=[...causes.map(line=>prose(line,asCode)),
...others.map(place=>`${prose(place.label)}: ${placeLink(place,links,!0)}`)];return blocks(`${ICONS[finding.severity]} **${consequence(finding)}**${source?LINE_BREAK+source:""}`,points.length>1?bullets(
points):points[0])}function fix(findings,applicable,links){const suggestions=distinct(findings.flatMap(({suggestion})=>suggestion??[])),companions=distinct(findings.flatMap(finding=>finding.companions??
[]));return blocks(...suggestions.map(edit=>applicable&&fits(edit)?fenced("suggestion",edit.replacement):instruction("To fix it,",edit,links)),...companions.map(edit=>instruction("With that, also",edit,
links)))}function instruction(lead,edit,links){const lines=`${placeLink(edit,links,!0)}${edit.endLine>edit.line?` to line ${edit.endLine}`:""}`;if(!edit.replacement)return`${lead} delete ${lines}.`;if(!fits(
edit))return`${lead} change ${lines}. The edit is too long to show: \`namecheck check --fix\` makes it.`;const shown=edit.replacement.split(`
`).map(printable).join(`
`);return blocks(`${lead} replace ${lines} with:`,fenced(/\.rb$/i.test(edit.file)?"ruby":"sql",shown))}var fits=({replacement})=>replacement.length<=MOST_EDIT_CHARACTERS,distinct=edits=>[...new Map(edits.
map(edit=>[JSON.stringify([edit.file,edit.line,edit.replacement]),edit])).values()];function findingsTable(findings,{links,most}){return capped(findings,most,shown=>table(["","Finding","Where"],shown.
map(finding=>[ICONS[finding.severity],consequence(finding),`${placeLink(finding,links,!0)}<br><sub>${ruleLink(finding,links)}</sub>`])))}function findingsInFull(findings,{links,most}){return capped(findings,
most,shown=>grouped(shown,({file,line,endLine})=>[file,line,endLine]).map(group=>formatInFull(group,links)).join(`

---

`))}function namesSection(title,names,layout){const dialects=new Set(names.map(({dialect})=>dialect)),rows=grouped(names,({file,line,table:table2,kind,name})=>[file,line,table2,kind,name]),fileOrder=new Map(
[...new Set(names.map(({file})=>file))].map((file,at)=>[file,at])),position=([{file}])=>fileOrder.get(file)??0;rows.sort((a,b)=>position(a)-position(b)||a[0].line-b[0].line);const dialectsOf=row=>dialects.
size>1&&row.length===dialects.size?"all":dialectList(row.map(({dialect})=>dialect));return section(title,rows,layout,shown=>table(["Table","Kind","Name","Dialects"],shown.map(row=>[optional(row[0].table),
row[0].kind.replace("_","&nbsp;"),code(row[0].name),dialectsOf(row)])))}function impactSection(impacts,layout){const side=({label,name,fails})=>`
  - ${prose(label)}${fails?" **fails**":""}: ${name===null?"does not exist":code(name)}`,entry=impact=>[placeLink(impact,layout.links,!0),optional(impact.table),dialectList(impact.dialects)].filter(Boolean).
join(" \xB7 ")+impact.sides.map(side).join("");return section("Versioning impact",impacts,layout,shown=>bullets(shown.map(entry)))}var unanalyzedSection=(title,places,layout)=>section(title,places,layout,
shown=>bullets(shown.map(place=>`${placeLink(place,layout.links,!0)}: ${prose(place.reason)}`))),ignoredSection=(ignored,layout)=>section("Ignored",ignored,{...layout,foldOver:0},shown=>bullets(shown.
map(finding=>`${placeLink(finding,layout.links,!0)} ${ruleLink(finding,layout.links)}: ${prose(finding.reason)||"no reason given"}`))),notesSection=(notes,layout)=>section("Assumptions",notes,{...layout,
foldOver:0},shown=>bullets(shown.map(note=>prose(note)))),dialectList=dialects=>dialects.map(dialect=>prose(dialect)).join(", ");function footer({dialects,ignored,unanalyzed}){return`<sub>${["migratio\
n-namecheck",...[dialects.length&&`Simulated on ${dialectList(dialects)}`,ignored.length&&`${plural(ignored.length,"finding")} ignored`,unanalyzed.length&&`${plural(unanalyzed.length,"place")} not ana\
lyzed`]].filter(Boolean).join(" \xB7 ")}</sub>`}var optional=name=>name===null?"":code(name);function section(title,entries,layout,render){if(!entries.length)return"";const[heading,body]=[`${title} (${entries.
length})`,capped(entries,layout.most,render)];return entries.length>layout.foldOver?folded(heading,body):blocks(`#### ${heading}`,body)}function capped(entries,most,render){const shown=entries.slice(0,
most),hidden=entries.length-shown.length;return blocks(shown.length>0&&render(shown),hidden>0&&`\u2026 and ${hidden} more, which the run's log or report file has.`)}var grouped=(items,keyOf)=>[...groupBy(
items,item=>JSON.stringify(keyOf(item))).values()],FOLD_OVER=8;function formatMarkdown(report,options){const{mostBytes=1/0}=options;let text=summary(report,options,1/0,1/0);const tooLong=()=>Buffer.byteLength(
text)>mostBytes;for(let most=4096;tooLong()&&most>=FOLD_OVER;most>>=1)text=summary(report,options,1/0,most);for(let most=report.findings.length+FOLD_OVER;tooLong()&&most>0;)most=Math.floor(most*.8),text=
summary(report,options,most,Math.min(most,FOLD_OVER));return text}function formatNamesMarkdown({names,unanalyzed,notes}){const layout={links:{},most:1/0,foldOver:1/0};return`${blocks(namesSection("Nam\
es",names,layout)||"No names.",unanalyzedSection("Not analyzed",unanalyzed,layout),notesSection(notes,layout))}
`}var formatFailure=reason=>`${blocks("### \u274C The migrations were not checked.",prose(reason),"<sub>migration-namecheck</sub>")}
`;function summary(report,options,mostFindings,most){const{failOn,links={},commented=new Set}=options,verdict=verdictOf(report,failOn),layout={links,most,foldOver:FOLD_OVER},findingsLayout={...layout,
most:mostFindings},inline=report.findings.filter(finding=>commented.has(finding)),others=report.findings.filter(finding=>!commented.has(finding)),unread=new Set(verdict.unread);return`${blocks(`### ${iconOf(
verdict)} ${verdict.text}`,findingsTable(inline,findingsLayout),inline.length>0&&others.length>0&&`#### Without an inline comment (${others.length})`,findingsInFull(others,findingsLayout),unanalyzedSection(
"Could not be read",verdict.unread,{...layout,foldOver:1/0}),namesSection("New names",report.names,layout),impactSection(report.versionImpact,layout),unanalyzedSection("Not analyzed",report.unanalyzed.
filter(place=>!unread.has(place)),layout),ignoredSection(report.ignored,layout),notesSection(report.notes,layout),footer(report))}
`}function iconOf({passed,counts,unread}){return passed?counts.error||counts.warning||unread.length?"\u26A0\uFE0F":"\u2705":"\u274C"}0&&(module.exports={formatComment,formatFailure,formatMarkdown,formatNamesMarkdown});
