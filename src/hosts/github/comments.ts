import type { Comment } from "../../jobs/ports.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";

const MARKER = "<!-- codify-reply -->";

interface Posted {
  id: number | bigint;
  body?: string;
  user: { login: string; type: string } | null;
}

/** Where replies go: a PR's conversation, or one inline thread. */
interface Place {
  list(): Promise<Posted[]>;
  /** One attempt. */
  post(body: string): Promise<Posted>;
  edit(id: number, body: string): Promise<Posted>;
}

const conversation = ({ api }: Connection, issue_number: number): Place => ({
  list: () => api.list("GET /issues/{issue_number}/comments", { issue_number }),
  post: (body) => api.sendOnce("POST /issues/{issue_number}/comments", { issue_number, body }),
  edit: (comment_id, body) => api.send("PATCH /issues/comments/{comment_id}", { comment_id, body }),
});

const thread = ({ api }: Connection, pull_number: number, first: number): Place => ({
  list: async () =>
    (await api.list("GET /pulls/{pull_number}/comments", { pull_number })).filter(
      (each) => each.in_reply_to_id === first,
    ),
  post: (body) =>
    api.sendOnce("POST /pulls/{pull_number}/comments/{comment_id}/replies", { pull_number, comment_id: first, body }),
  edit: (comment_id, body) => api.send("PATCH /pulls/comments/{comment_id}", { comment_id, body }),
});

/** Anyone can paste the marker, so the author must be ours too. */
async function ourReply(github: Connection, place: Place): Promise<Posted | undefined> {
  const marked = (await place.list()).filter(({ body }) => body?.startsWith(MARKER));
  if (marked.length === 0) return undefined;
  const login = await github.login();
  return marked.find(({ user }) =>
    login ? [login, `${login}[bot]`].includes(user?.login ?? "") : user?.type === "Bot",
  );
}

async function keepReply(github: Connection, place: Place, body: string): Promise<Posted> {
  const old = await ourReply(github, place);
  if (old?.body?.trimEnd() === body) return old;
  const edited = old && (await place.edit(Number(old.id), body).catch(absentOn(404)));
  const look = () => ourReply(github, place);
  return edited ?? github.api.retrying(() => place.post(body), look);
}

export async function reply(github: Connection, comment: Comment, text: string): Promise<void> {
  const body = `${MARKER}\n\n${text}`.trimEnd();
  const inline = comment.thread && thread(github, comment.pull, comment.thread);
  // A thread that has been deleted takes no reply.
  const posted = inline && (await keepReply(github, inline, body).catch(absentOn(404, 422)));
  if (!posted) await keepReply(github, conversation(github, comment.pull), body);
}

/** GitHub keeps one reaction of a kind for each user, so repeating it does no harm. The comment may be gone. */
export async function react({ api }: Connection, { id, thread }: Comment): Promise<void> {
  const route = `POST /${thread ? "pulls" : "issues"}/comments/{comment_id}/reactions` as const;
  await api.send(route, { comment_id: id, content: "eyes" }).catch(absentOn(404));
}
