import { buildSchema } from "graphql";

/** The part of GitHub's schema that the sandbox answers, with GitHub's own names and types. */
export const schema = buildSchema(`
  scalar BigInt
  scalar URI
  scalar DateTime
  scalar GitObjectID

  type Query {
    repository(owner: String!, name: String!): Repository
    viewer: User!
  }

  type Repository {
    nameWithOwner: String!
    defaultBranchRef: Ref
    ref(qualifiedName: String!): Ref
    object(oid: GitObjectID, expression: String): GitObject
    pullRequest(number: Int!): PullRequest
  }

  type Ref { name: String!, target: GitObject }

  interface GitObject { oid: GitObjectID! }

  type Blob implements GitObject {
    oid: GitObjectID!
    byteSize: Int!
    isBinary: Boolean
    isTruncated: Boolean!
    text: String
  }

  type Tree implements GitObject { oid: GitObjectID!, entries: [TreeEntry!] }

  type TreeEntry { name: String!, mode: Int!, oid: GitObjectID!, object: GitObject }

  type Commit implements GitObject {
    oid: GitObjectID!
    message: String!
    authoredDate: DateTime!
    committedDate: DateTime!
    author: GitActor
    committer: GitActor
    tree: Tree!
    changedFilesIfAvailable: Int
    file(path: String!): TreeEntry
    parents(first: Int): CommitConnection!
    history(first: Int): CommitHistoryConnection!
    associatedPullRequests(first: Int): PullRequestConnection
  }

  type GitActor { name: String, email: String, user: User }

  type CommitConnection { totalCount: Int!, nodes: [Commit] }
  type CommitHistoryConnection { nodes: [Commit] }
  type PullRequestConnection { nodes: [PullRequest] }
  type LabelConnection { nodes: [Label] }

  type PullRequest {
    number: Int!
    title: String!
    body: String!
    mergedAt: DateTime
    baseRefName: String!
    headRefName: String!
    headRefOid: GitObjectID!
    isCrossRepository: Boolean!
    repository: Repository!
    author: Actor
    labels(first: Int): LabelConnection
    changedFiles: Int!
    files(first: Int): PullRequestChangedFileConnection
    commits(first: Int): PullRequestCommitConnection!
    reviewThreads(first: Int): PullRequestReviewThreadConnection!
    reviews(first: Int): PullRequestReviewConnection
  }

  type PullRequestCommitConnection { totalCount: Int!, nodes: [PullRequestCommit] }
  type PullRequestCommit { commit: Commit! }

  type PullRequestReviewThreadConnection { totalCount: Int!, nodes: [PullRequestReviewThread] }
  type PullRequestReviewThread {
    diffSide: DiffSide!
    startDiffSide: DiffSide
    comments(first: Int): PullRequestReviewCommentConnection!
  }
  enum DiffSide { LEFT RIGHT }

  type PullRequestReviewCommentConnection { totalCount: Int!, nodes: [PullRequestReviewComment] }
  type PullRequestReviewComment {
    fullDatabaseId: BigInt
    body: String!
    url: URI!
    state: PullRequestReviewCommentState!
    author: Actor
    createdAt: DateTime!
    path: String!
    diffHunk: String!
    subjectType: PullRequestReviewThreadSubjectType!
    originalLine: Int
    originalStartLine: Int
    originalCommit: Commit
  }
  enum PullRequestReviewCommentState { PENDING SUBMITTED }
  enum PullRequestReviewThreadSubjectType { FILE LINE }

  type PullRequestReviewConnection { totalCount: Int!, nodes: [PullRequestReview] }
  type PullRequestReview {
    fullDatabaseId: BigInt
    body: String!
    url: URI!
    state: PullRequestReviewState!
    author: Actor
    submittedAt: DateTime
    commit: Commit
  }
  enum PullRequestReviewState { APPROVED CHANGES_REQUESTED COMMENTED DISMISSED PENDING }

  type PullRequestChangedFileConnection { nodes: [PullRequestChangedFile] }
  type PullRequestChangedFile { path: String!, changeType: PatchStatus! }
  enum PatchStatus { ADDED CHANGED COPIED DELETED MODIFIED RENAMED }

  type Label { name: String! }

  interface Actor { login: String! }
  type User implements Actor { login: String! }
  type Bot implements Actor { login: String! }
`);
