// The engine's only generated code: for each field of a hot shape, accesses that serve it alone, so that each has an
// inline cache of its own. They have no rules.

import type { HotShape } from '../codegen/hot-shape.js';
import type { Template } from '../codegen/template.js';
import { absent } from '../protocol/view.js';
import { holdersOf } from '../protocol/views/shape.js';
import { unnamed } from './change.js';

/**
 * For field 0, `f0` is its access and `p0` its plain `set`, which takes over where no setter has thrown. An exception is
 * slow, so `t0` notes that for good. `c0` tells whether the class that was met last computes the field.
 */
const fieldsTemplate: Template = (each, read, shape) => {
  const holders = holdersOf(shape);
  const compiled = (index: number): string => {
    const set = `set(a,k,x){if(!t${index}&&typeof x!='symbol')try{a[r${index}]=x;return true}catch(e){
if(!['property','getter'].includes(f${index}.modeOf(a))&&e?.code!='READ_ONLY')throw e;t${index}=1}return p${index}(a,k,x)},`;
    const plain = `from:a=>a[k${index}],to(a,x){a[k${index}]=x}`;
    const isProperty = holders[index].get === undefined;
    return `const f${index}=fields[${index}],p${index}=f${index}.set;let t${index},c${index};
Object.assign(f${index},{get:a=>${read('a', index)},${isProperty ? set : ''}${shape.keys[index] in {} ? '' : plain}})`;
  };
  return `()=>{${each(compiled)};let known;fields.read=(a,isRough,x)=>{
if(isRough&&known!==(known=Object.getPrototypeOf(a))){${each((index) => `c${index}=f${index}.modeOf(a,0,true)=='getter'`)}}
return[${each((index) => `isRough&&c${index}?unnamed:(x=${read('a', index)})===undefined&&f${index}.lacks(a)?absent:x`, ',')}]};
fields.holds=(a,v,x)=>${each((index) => `((x=${read('a', index)})===v[${index}]&&x||Object.is(x,v[${index}])&&(x!==undefined||!f${index}.lacks(a)))&&`, '')}true}`;
};

export function compileFields(shape: HotShape): void {
  shape.generate(fieldsTemplate, { absent, unnamed, fields: shape.fields }, holdersOf(shape))?.();
}
