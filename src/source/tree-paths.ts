export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const isWithin = (folder: string, path: string): boolean =>
  !folder || path === folder || path.startsWith(`${folder}/`);

export const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** The folder itself and then each one above it, down to the repository's empty path. */
export const upwardsFrom = (folder: string): string[] => (folder ? [folder, ...upwardsFrom(folderOf(folder))] : [""]);
