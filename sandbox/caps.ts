/** Where GitHub stops. A test may lower one, to meet it with a small repository. */
export const CAPS = {
  page: 100,
  pullCommits: 250,
  pullFiles: 3_000,
  compareCommits: 250,
  compareFiles: 300,
  commitFilesPage: 300,
  commitFiles: 3_000,
  treeEntries: 100_000,
  folderEntries: 1_000,
  contentsBytes: 1_048_576,
  graphqlTextBytes: 512_000,
  /** Fields of a repository in one query. GitHub does not say where its resource limit lies. */
  graphqlFields: 1_000,
  graphqlNodes: 500_000,
  patchLines: 3_000,
  patchBytes: 500_000,
  bodyCodePoints: 65_536,
  titleCodePoints: 256,
};
