formatVersion: 1
codes:
  - code: session_not_terminal
    summary: The session is still running, and this Git action waits until it has completed, stopped or failed.
    causes:
      - A merge was asked for while the agent was working.
    httpStatus: [409]
    verdict: fix-first
    why: The session has to end first.
    steps:
      - text: Watch its status, or stop it.
        command: maestro session info <session-id>
    example: |-
      {"error":true,"code":"session_not_terminal","message":"Merge is only allowed after session has completed, stopped, or failed"}
    messages:
      - "{action} is only allowed after session has completed, stopped, or failed"
    keywords: [merge while running]
    versions: [server]
    related: [no_worktree]
    endpoints:
      - POST /api/sessions/:id/git/branch
      - POST /api/sessions/:id/git/merge
      - POST /api/sessions/:id/git/pr
      - DELETE /api/sessions/:id/git/worktree
    sources:
      - title: maestro-server/src/api/gitRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/gitRoutes.ts

  - code: VERSION_CONFLICT
    summary: The record was changed by someone else since you read it.
    brief: true
    httpStatus: [409]
    verdict: fix-first
    steps:
      - text: Read it again, and apply your change to the new version.
    commonMessages:
      - The resource changed since it was loaded.
    versions: [server]
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/subhangR/agent-maestro/blob/53d1d88/maestro-server/src/domain/common/Errors.ts
