import { join, posix } from 'node:path';
import { pathsFrom } from '../files/paths.js';
import { readIfPresent } from '../files/write.js';
import type { Unlisted } from '../workspace/list-files.js';
import type { Package } from '../workspace/packages.js';
import { isSourceName, type SourceList } from '../workspace/sources.js';
import type { Workspace } from '../workspace/workspace.js';

/**
 * A place that the analysis could not read or understand, and that may therefore use any key in its
 * reach. `check` names each, and edits keep what it could reach.
 */
export interface Gap {
  /**
   * - `denied`: a file or folder that may not be read. Edits refuse, since it may need one too.
   * - `absent`: a broken link, a submodule that is not checked out, a glob that matches nothing.
   * - `unparsed`: a file, or a part of one, that does not parse or is past a limit.
   * - `call`: a key that is computed, or a translator that goes out of sight.
   */
  kind: 'denied' | 'absent' | 'unparsed' | 'call';
  file: string;
  offset: number;
  /** What is wrong, as a sentence without its full stop. */
  reason: string;
}

/** A gap whose code was not seen, so that it could reach every key of its packages' catalogs. */
export interface FileGap extends Gap {
  packages: Package[];
  /** False where enough of it was seen to know that it translates nothing. */
  reachesKeys: boolean;
}

function reasonFor({ kind, code }: Unlisted): string {
  if (kind === 'submodule') return 'The submodule is not checked out';
  if (kind === 'folder') return `The folder cannot be read (${code})`;
  return code === 'ENOENT' ? 'The link leads nowhere' : `The link cannot be followed (${code})`;
}

/** A link such as `.env` or `logo.png` is neither code nor a folder of it. */
const mayHoldCode = ({ kind, path }: Unlisted): boolean =>
  kind !== 'link' || isSourceName(path) || !/\.(\w{1,5}|env\b.*)$/.test(posix.basename(path));

/** The gaps that show before any file is read. */
export function listingGaps(
  workspace: Workspace,
  { emptyGlobs, isExcluded }: SourceList,
): FileGap[] {
  const places = workspace.unlisted
    .filter((each) => mayHoldCode(each) && !isExcluded(each.path))
    .map((each): FileGap => {
      const isDenied = each.kind === 'folder' || each.code === 'EACCES';
      const home = workspace.packageOf(each.path);
      return {
        kind: isDenied ? 'denied' : 'absent',
        file: each.path,
        offset: 0,
        reason: reasonFor(each),
        packages: [home],
        reachesKeys: true,
      };
    });
  const globs = emptyGlobs.map(({ owner, glob }): FileGap => {
    const config = owner.configFile ?? join(owner.root, 'keyrail.config.json');
    return {
      kind: 'absent',
      file: pathsFrom(workspace.root, owner.root)(config),
      offset: Math.max(0, `${readIfPresent(config)}`.indexOf(JSON.stringify(glob))),
      reason: `"${glob}" in "sources" matches no file`,
      packages: [owner],
      reachesKeys: true,
    };
  });
  return [...places, ...globs];
}
