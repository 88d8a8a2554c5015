"use strict";
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{withFix:()=>withFix});module.exports=__toCommonJS(stdin_exports);var import_chunk_PIRHQTI4=require("./chunk-PIRHQTI4.js"),import_node_fs=require("node:fs"),
import_node_path=require("node:path");const{withCheck}=require("./chunk-GXTBCYKL.js"),{CannotRunError,decodeFile,decodeText,detectEncoding,editsOf,encodeLike,systemCause}=require("./chunk-HKDNGEP2.js");
function planEdits(findings){const plan=new Map,overlapping=edit=>plan.get(edit.file)?.find(other=>other.line<=edit.endLine&&edit.line<=other.endLine);for(const finding of findings){const edits=editsOf(
finding);if(!edits.some(edit=>!isSame(edit,overlapping(edit)??edit)))for(const edit of edits)overlapping(edit)||plan.set(edit.file,[...plan.get(edit.file)??[],edit])}return plan}var isSame=(left,right)=>left.
line===right.line&&left.endLine===right.endLine&&left.replacement===right.replacement;function applyEdits(text,edits){const lines=text.split(text.includes(`
`)?/(?<=\n)/:/(?<=\r)/),endOf=(line="")=>/\r\n$|[\r\n]$/.exec(line)?.[0]??"",usualEnd=endOf(lines[0])||`
`;for(const{line,endLine,replacement}of edits.toSorted((left,right)=>right.line-left.line)){const old=lines.slice(line-1,endLine),written=replacement?replacement.split(`
`):[],ended=written.map((each,at)=>at===written.length-1?each+endOf(old.at(-1)):each+(endOf(old[at])||usualEnd));lines.splice(line-1,old.length,...ended)}return lines.join("")}function rewriteOf(folder,checked,...passes){
const{path}=checked,target=folder.locate(path),bytes=folder.read(path);if(!target||!Buffer.isBuffer(bytes))return"it is not a file in the working tree";const encoding=detectEncoding(bytes),text=decodeText(
bytes,encoding)??"",withLf=each=>each.replace(/\r\n?/g,`
`);if(withLf(text)!==withLf(checked.text))return"on disk it differs from what was checked";const content=encodeLike(bytes,encoding,passes.reduce(applyEdits,text));return!content||!encodeLike(bytes,encoding,
text)?.equals(bytes)?`it cannot be written back as ${encoding.name}`:{path,target,content}}function writeAll(rewrites){const drafts=rewrites.map((rewrite,at)=>({...rewrite,draft:(0,import_node_path.join)(
(0,import_node_path.dirname)(rewrite.target),`.namecheck-${process.pid}-${at}.tmp`)}));let current="";try{for(const{path,target,content,draft}of drafts){current=path;const{mode,uid,gid}=(0,import_node_fs.statSync)(
target);(0,import_node_fs.writeFileSync)(draft,content,{flag:"wx",flush:!0}),process.getuid?.()===0&&(0,import_node_fs.chownSync)(draft,uid,gid),(0,import_node_fs.chmodSync)(draft,mode)}for(const{path,
target,draft}of drafts)current=path,(0,import_node_fs.renameSync)(draft,target)}catch(error){for(const{draft}of drafts)(0,import_node_fs.rmSync)(draft,{force:!0});throw new CannotRunError(`${current} \
cannot be written: ${systemCause(error)}.`)}}var MOST_PASSES=10,Fixer=class{constructor(run,folder){this.run=run,this.folder=folder}run;folder;notes=new Set;fixAll(){const{report}=this.run,fixable=report.
findings.filter(({suggestion})=>suggestion);return this.#keepHarmless({report,rewrites:new Map,fixed:[]},fixable)}async#keepHarmless(start,findings){const[first,...others]=findings;if(!first)return start;
const result=await this.#fix(start,findings),fault=newFault(start.report,result.report);if(!fault)return result;if(!others.length)return this.notes.add(`\`${first.file}:${first.line}\` was not fixed, b\
ecause its suggestion brings a new fault. ${fault}`),start;const half=findings.length>>1;return this.#keepHarmless(await this.#keepHarmless(start,findings.slice(0,half)),findings.slice(half))}async#fix(start,findings){
const left=new Set(this.run.report.findings.filter(({suggestion})=>suggestion).map(idOf));for(const finding of findings)left.delete(idOf(finding));let draft=start;for(let pass=0;pass<MOST_PASSES;pass++){
const next=await this.#fixOnce(draft,draft.report.findings.filter(each=>each.suggestion&&!left.has(idOf(each))));if(!next)break;draft=next}return draft}async#fixOnce(draft,findings){const plan=planEdits(
findings);if(!plan.size)return;const checked=await this.run.tree.read([...plan.keys()]),rewrites=new Map(draft.rewrites);for(const[path,edits]of plan){const file=checked.get(path),passes=[...rewrites.
get(path)?.passes??[],edits],rewrite=file&&"text"in file?rewriteOf(this.folder,file,...passes):"it cannot be read";if(typeof rewrite=="string")return this.notes.add(`\`${path}\` was not fixed: ${rewrite}\
.`),this.#fixOnce(draft,findings.filter(finding=>!editsOf(finding).some(edit=>edit.file===path)));rewrites.set(path,{...rewrite,passes})}const isPlanned=edit=>plan.get(edit.file)?.some(planned=>isSame(
edit,planned)),fixed=[...draft.fixed,...findings.filter(finding=>editsOf(finding).every(isPlanned))],files=new Map([...rewrites].map(([path,{content}])=>[path,decodeFile(path,content)]));return{report:await this.
run.recheck(files),rewrites,fixed}}},idOf=({fingerprint})=>fingerprint,stemOf=path=>path.replace(/\b(up|down|undo|rollback)\b|(?<=\/)[VU](?=\d)/gi,"");function newFault(before,after){const known=new Set(
before.findings.map(idOf)),failed=new Set(before.findings.filter(({severity})=>severity==="error").map(({file})=>stemOf(file))),isFault=({severity,rule,file})=>severity==="error"||rule==="rollback-fai\
ls"&&!failed.has(stemOf(file)),finding=after.findings.find(each=>isFault(each)&&!known.has(idOf(each))),wasUnread=path=>before.unanalyzed.some(({whole,file})=>whole&&file===path),unread=after.unanalyzed.
find(({whole,file})=>whole&&!wasUnread(file));return finding?.message.split(`
`)[0]??(unread&&`\`${unread.file}\` could no longer be read: ${unread.reason}.`)}async function withFix(options,use){if(options.head!==void 0)throw new CannotRunError("--fix edits the working tree, so\
 it takes no --head.");const show=(run,fixed,notes)=>(run.report.notes.push(...notes),use(run,fixed)),first=await withCheck(options,async run=>{if(!run.folder)throw new CannotRunError("--fix edits the\
 working tree, and a bare repository has none.");const fixer=new Fixer(run,run.folder),{rewrites,fixed}=await fixer.fixAll();return rewrites.size?(writeAll([...rewrites.values()]),{fixed,notes:fixer.notes}):
{result:await show(run,fixed,fixer.notes)}});return first.fixed?withCheck(options,run=>show(run,first.fixed,first.notes)):first.result}0&&(module.exports={withFix});
