formatVersion: 1
codes:
  - code: INTERNAL_ERROR
    summary: The server threw an exception, and passes on its message.
    causes:
      - A read or write of the server's data failed.
      - The request body is not valid JSON.
    httpStatus: [500]
    verdict: retry
    why: The specification lists this code as retryable.
    steps:
      - text: Try again after a moment. If the request creates something, first see whether it did.
        command: maestro status
      - text: If it recurs, read the stack trace in the server's console.
    cases:
      - title: the request body is not valid JSON
        message: [in JSON, JSON input, not valid JSON]
        verdict: fix-first
        why: The same body fails to parse again.
        steps:
          - text: Mend the body. Shell quoting is the usual culprit.
            command: echo <body> | jq .
      - title: the origin is not allowed
        message: [not allowed by CORS]
        verdict: fix-first
        why: The same origin is refused again.
        steps:
          - text: Call the server from an origin that it allows.
    example: |-
      {"error":true,"code":"INTERNAL_ERROR","message":"Session service unavailable"}
    commonMessages:
      - Session service unavailable
      - Origin {origin} not allowed by CORS
      - Unexpected end of JSON input
    keywords: [server crash]
    versions: [spec, server]
    discrepancy: The specification calls it retryable, but the server also gives it for malformed JSON, which no retry mends.
    topic: internal-error
    related: [spawn_error, server_error]
    endpoints:
      - "*"
      - GET /api/tasks
      - POST /api/tasks
      - GET /api/tasks/:id
      - PATCH /api/tasks/:id
      - DELETE /api/tasks/:id
      - POST /api/tasks/:id/timeline
      - GET /api/tasks/:id/children
      - GET /api/projects
      - POST /api/projects
      - GET /api/projects/:id
      - PUT /api/projects/:id
      - DELETE /api/projects/:id
      - POST /api/sessions
      - GET /api/sessions
      - GET /api/sessions/:id
      - PATCH /api/sessions/:id
      - DELETE /api/sessions/:id
      - POST /api/sessions/:id/tasks/:taskId
      - DELETE /api/sessions/:id/tasks/:taskId
    sources:
      - title: maestro-server/src/api/middleware/errorHandler.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/middleware/errorHandler.ts

  - code: manifest_generation_failed
    summary: The server runs the `maestro` CLI to prepare each session, and that run failed.
    causes:
      - The CLI is not on the server's PATH, or `MAESTRO_CLI_PATH` is wrong.
      - The CLI exited with an error, which the message quotes.
    httpStatus: [500]
    verdict: fix-first
    why: The CLI fails the same way until the server can run it.
    steps:
      - text: As the user that runs the server, test the CLI.
        command: maestro --version
      - text: Set `MAESTRO_CLI_PATH` to its full path, and restart the server.
        command: command -v maestro
    example: |-
      {"error":true,"code":"manifest_generation_failed","message":"Failed to generate manifest: maestro CLI not found"}
    messages:
      - "Failed to generate manifest: {detail}"
    keywords: [cli not found, manifest]
    versions: [spec, server]
    topic: missing-dependency
    related: [spawn_error]
    endpoints: [POST /api/sessions/spawn]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: spawn_error
    summary: The server threw an exception while starting a session.
    causes:
      - A program could not be started; the message then has `ENOENT`.
      - The session's files could not be written.
    httpStatus: [500]
    verdict: retry
    why: The specification lists this code as retryable.
    steps:
      - text: Check that no half-made session was left, then try again.
        command: maestro session list
      - text: If the message has `ENOENT`, a retry will not help until that program is on the server's PATH.
        command: maestro --version
    example: |-
      {"error":true,"code":"spawn_error","message":"spawn maestro ENOENT"}
    keywords: [cannot start agent]
    versions: [spec, server]
    topic: spawn-failed
    related: [manifest_generation_failed]
    endpoints: [POST /api/sessions/spawn]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: CONFIG_ERROR
    summary: The server will not start, because an environment variable is invalid.
    brief: true
    httpStatus: [500]
    verdict: fix-first
    steps:
      - text: Correct the variable that the message names.
    messages: [MAESTRO_PTY_HOST must be "tauri" or "server"]
    commonMessages:
      - PORT must be between 1 and 65535
      - DATABASE_TYPE must be "filesystem" or "postgres"
      - "Invalid DATABASE_URL: {url}"
    versions: [server]
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts

  - code: MANIFEST_GENERATION_ERROR
    summary: An unused name for a failed manifest; the server sends `manifest_generation_failed`.
    brief: true
    httpStatus: [500]
    verdict: unknown
    versions: [server]
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts

  - code: SKILL_LOAD_ERROR
    summary: An unused name for a skill that fails to load.
    brief: true
    httpStatus: [500]
    verdict: unknown
    commonMessages:
      - "Failed to load skill: {name}"
    versions: [server]
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts

  - code: NOT_IMPLEMENTED
    summary: This server cannot reload skills while it runs.
    brief: true
    httpStatus: [501]
    verdict: stop
    steps:
      - text: Restart it to pick up changed skills.
    commonMessages: [Reload not supported by this skill loader]
    versions: [server]
    endpoints: [POST /api/skills/:id/reload]
    sources:
      - title: maestro-server/src/api/skillRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/skillRoutes.ts

  - code: pty_spawn_failed
    summary: The session's terminal did not start.
    brief: true
    httpStatus: [500]
    verdict: unknown
    steps:
      - text: Check the session, and the server's console.
        command: maestro session list
    commonMessages: [Failed to spawn server PTY, Failed to spawn dev PTY]
    versions: [server]
    endpoints:
      - POST /api/dev/pty-test
      - POST /api/pty/spawn
      - POST /api/sessions/spawn
      - POST /api/sessions/:id/resume
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: pty_stop_failed
    summary: The session's terminal did not stop.
    brief: true
    httpStatus: [500]
    verdict: check-first
    steps:
      - text: See whether the session is still running.
        command: maestro session list
    commonMessages: [Failed to stop server PTY]
    versions: [server]
    endpoints: [POST /api/sessions/:id/pty/stop]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: worktree_creation_failed
    summary: "`git worktree add` failed; the message has Git's reason."
    brief: true
    httpStatus: [500]
    verdict: fix-first
    steps:
      - text: Look for a leftover worktree or branch.
        command: git worktree list
    commonMessages:
      - "Failed to create git worktree: {detail}"
    versions: [server]
    endpoints: [POST /api/sessions/spawn]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: resume_error
    summary: Resuming threw an exception, which an unknown session id also causes.
    brief: true
    httpStatus: [500]
    verdict: fix-first
    steps:
      - text: Check the id first.
        command: maestro session list
    versions: [server]
    endpoints: [POST /api/sessions/:id/resume]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: ANNOUNCE_NOT_CONFIGURED
    summary: The server cannot speak without `VM_TOKEN`.
    brief: true
    httpStatus: [503]
    verdict: fix-first
    steps:
      - text: Set it, and restart the server.
    messages:
      - Voice announcements are not configured (VM_TOKEN missing).
    versions: [server]
    endpoints: [POST /api/announce]
    sources:
      - title: maestro-server/src/application/services/AnnouncementService.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/application/services/AnnouncementService.ts

  - code: ANNOUNCE_FAILED
    summary: Voice Monkey did not deliver the announcement.
    brief: true
    httpStatus: [502]
    verdict: unknown
    messages:
      - Voice Monkey announcement failed.
    versions: [server]
    endpoints: [POST /api/announce]
    sources:
      - title: maestro-server/src/application/services/AnnouncementService.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/application/services/AnnouncementService.ts

  - code: ALEXA_INGRESS_NOT_READY
    summary: The server has not yet set up the project and task that receive voice commands.
    brief: true
    httpStatus: [503]
    verdict: retry
    steps:
      - text: Check that the master project exists, then try again.
        command: maestro project list
    messages:
      - Voice directive task is not initialized yet.
    commonMessages:
      - Master project is not initialized yet.
    versions: [server]
    endpoints: [POST /api/alexa/utterance]
    sources:
      - title: maestro-server/src/application/services/AlexaIngressService.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/application/services/AlexaIngressService.ts

  - code: ALEXA_SPAWN_FAILED
    summary: The session that handles Alexa commands did not start.
    brief: true
    httpStatus: [502]
    verdict: unknown
    steps:
      - text: See whether one is running.
        command: maestro session list
    messages:
      - "Failed to spawn Alexa Coordinator session: {detail}"
    versions: [server]
    endpoints: [POST /api/alexa/utterance]
    sources:
      - title: maestro-server/src/application/services/AlexaIngressService.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/application/services/AlexaIngressService.ts
