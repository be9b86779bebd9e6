formatVersion: 1
codes:
  - code: FORBIDDEN
    summary: Default and system team members cannot be deleted or archived.
    brief: true
    httpStatus: [403]
    verdict: stop
    steps:
      - text: To undo changes to one, reset it.
        command: maestro team-member reset <member-id>
    messages:
      - Cannot delete default team members
      - Cannot delete system team members
      - Cannot archive default team members.
      - Cannot unarchive default team members.
    versions: [server]
    endpoints:
      - DELETE /api/team-members/:id
      - POST /api/team-members/:id/archive
      - POST /api/team-members/:id/unarchive
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts

  - code: pty_host_not_server
    summary: This server does not host terminals.
    brief: true
    httpStatus: [403]
    verdict: fix-first
    steps:
      - text: Start it with `MAESTRO_PTY_HOST=server`.
    messages:
      - Server-hosted PTY is disabled. Start with MAESTRO_PTY_HOST=server.
    versions: [server]
    endpoints: [POST /api/dev/pty-test, POST /api/sessions/:id/pty/stop]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: mode_self_only
    summary: A session may change only its own role.
    brief: true
    httpStatus: [403]
    verdict: stop
    steps:
      - text: See which session you are.
        command: maestro whoami
    messages: [You can only flip your own role]
    versions: [server]
    endpoints: [POST /api/sessions/:id/mode]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts

  - code: spawn_requires_coordinator
    summary: The session is a worker, and spawning is for coordinators.
    brief: true
    httpStatus: [403]
    verdict: fix-first
    steps:
      - text: Make it a coordinator.
        command: maestro coordinator enable
    messages:
      - Spawning requires coordinator mode.
    versions: [server]
    endpoints: [POST /api/sessions/spawn]
    sources:
      - title: maestro-server/src/api/sessionRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/sessionRoutes.ts
