formatVersion: 1
codes:
  - code: BUSINESS_RULE_ERROR
    summary: The request is valid, but a rule about projects or teams forbids it.
    causes:
      - The project to delete still has tasks or sessions.
      - A team or member must be archived before it is deleted.
    httpStatus: [422]
    verdict: fix-first
    why: The rule applies until the data changes.
    steps:
      - text: For a project, find its tasks and delete them first.
        command: maestro task list
      - text: For a team member, archive it first.
        command: maestro team-member archive <member-id>
    example: |-
      {"error":true,"code":"BUSINESS_RULE_ERROR","message":"Cannot delete project with existing sessions"}
    messages: [Leader must be one of the team members]
    commonMessages:
      - Cannot delete project with existing tasks
      - Cannot delete project with existing sessions
      - Team must be archived before deletion. Use the archive endpoint first.
      - Team member must be archived before deletion. Use the archive endpoint first.
      - A team cannot be a sub-team of itself
    keywords: [cannot delete project]
    versions: [server]
    topic: has-dependents
    related: [PROJECT_HAS_DEPENDENCIES]
    endpoints:
      - DELETE /api/projects/:id
      - POST /api/teams
      - DELETE /api/teams/:id
      - DELETE /api/team-members/:id
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts

  - code: gh_missing
    summary: Opening a pull request needs `gh` on the server.
    brief: true
    httpStatus: [422]
    verdict: fix-first
    steps:
      - text: Install it there, and test it.
        command: gh --version
    commonMessages:
      - GitHub CLI (gh) is not installed.
    versions: [server]
    endpoints: [POST /api/sessions/:id/git/pr]
    sources:
      - title: maestro-server/src/api/gitRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/gitRoutes.ts

  - code: gh_unauthenticated
    summary: "`gh` on the server is signed out."
    brief: true
    httpStatus: [422]
    verdict: fix-first
    steps:
      - text: Sign in as the user that runs the server.
        command: gh auth login
    commonMessages:
      - GitHub CLI is not authenticated.
    versions: [server]
    endpoints: [POST /api/sessions/:id/git/pr]
    sources:
      - title: maestro-server/src/api/gitRoutes.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/api/gitRoutes.ts
