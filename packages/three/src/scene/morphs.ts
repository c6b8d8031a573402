import { type Binder, bindField, bindFields, checkChoice, refuse } from '@ease/core/adapter';
import type { Mesh, Object3D } from 'three';

/** Animates morph targets by name or index on a mesh that has some, or else by name on each descendant that has the name. */
export function bindMorphs(binder: Binder, object: Object3D, value: unknown, name: string): void {
  const meshes: Mesh[] = [];
  const own = object as Mesh;
  if (own.morphTargetInfluences) meshes.push(own);
  else object.traverse((each) => meshes.push(each as Mesh));
  const names = new Set(meshes.flatMap((mesh) => Object.keys(mesh.morphTargetDictionary ?? {})));
  bindFields(binder, {}, value, name, (_, __, morph, each, field) => {
    if (+morph >= 0 && own.morphTargetInfluences && !names.has(morph))
      return bindField(binder, own.morphTargetInfluences, morph, each, field);
    if (!names.size)
      refuse(name, value, 'for an object that has named morph targets, or descendants that do');
    checkChoice('the name of a morph target', morph, [...names]);
    for (const { morphTargetDictionary: morphs = {}, morphTargetInfluences: influences } of meshes) {
      if (morph in morphs) bindField(binder, influences!, `${morphs[morph]}`, each, field);
    }
  });
}
