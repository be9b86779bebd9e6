formatVersion: 1
codes:
  - code: E_NOT_FOUND
    summary: The task or other record that the message names does not exist.
    causes:
      - The ID is mistyped, or from another project.
      - The task has been archived.
    exitCodes: [4]
    verdict: fix-first
    why: The same name is looked up each time.
    steps:
      - text: If it is a task, check whether it exists.
        command: cleo exists <id>
      - text: Search by title.
        command: cleo find <text>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_NOT_FOUND","message":"Task not found: T042","exitCode":4}}
    messages:
      - "Task not found: T{n}"
      - "Epic not found: {epic-id}"
      - Protocol '{protocol-type}' not found in src/protocols/, skills/_shared/, or agents/cleo-subagent/protocols/
      - "Path missing .cleo/tasks.db: {project-path}"
    commonMessages:
      - "Task not found: {id}"
      - "Parent task not found: {parent-id}"
      - "Command not found: {command-name-filter}"
      - "Source task not found: {from-id}"
      - "Target task not found: {to-id}"
      - "Skill not found in manifest: {skill-name}"
      - "Skill directory not found: {project-skills-dir}/{skill-name}"
      - "Skill not found: {skill-name}"
      - "Skill not found in SkillsMP: {skill-name}"
      - "Skill not installed: {skill-name}"
      - Task {id} not found
      - "Dependency task not found: {trimmed}"
      - "Phase '{phase}' not found. Valid phases: {valid-phases-none}. Use --add-phase to create new."
      - No tasks found with label '{label}'
      - "Related task not found: {related-id}"
      - No current phase set
      - Phase '{target-slug}' not found
      - Phase '{slug}' does not exist
      - Current phase '{current-slug}' not found
      - Reassignment target phase '{reassign-to}' does not exist
      - "No backups found for: {file-name}"
      - "Required file not found: {file-path}"
      - "Project task data not found: {tasks-db-path}"
      - "Task not found: {id} in project {project}"
      - "Project not found in registry: {name-or-hash}"
      - "Project not found: {project-id}"
      - Stage {stage} not found in context
    aliases: [E_CLEO_NOT_FOUND]
    keywords: [missing record]
    versions: [bash, current]
    discrepancy: The specification reads exit 4 as denied permission. In CLEO it means not found.
    topic: not-found
    related: [E_TASK_NOT_FOUND]
    sources:
      - title: scripts/analyze.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/analyze.sh

  - code: E_EPIC_NOT_FOUND
    summary: No epic has that ID.
    brief: true
    exitCodes: [4, 10]
    verdict: fix-first
    steps:
      - text: List the epics.
        command: cleo list --type epic
    versions: [bash, current]
    sources:
      - title: scripts/compliance.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/compliance.sh

  - code: E_RESEARCH_NOT_FOUND
    summary: The research manifest has no entry with that ID.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: List the entries.
        command: cleo research list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/research.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/research.sh

  - code: E_NOT_FOUND_RESOURCE
    summary: The protocol layer's code for a record that does not exist.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Search for it.
        command: cleo find <text>
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json
