formatVersion: 1
codes:
  - code: E_BOUNDARY_VIOLATION
    summary: The change lies outside the worktree assigned to the agent.
    brief: true
    verdict: fix-first
    steps:
      - text: Find the agent's worktree, and work there.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_DIRTY_BRANCH
    summary: A branch for this task exists, with commits that are not the task's.
    brief: true
    verdict: fix-first
    steps:
      - text: Find the worktree that uses it.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_FS_HARDEN_FAILED
    summary: CLEO could not lock down the files around an agent's worktree.
    brief: true
    verdict: unknown
    steps:
      - text: Check the installation.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_GIT_OP_BLOCKED
    summary: Agents may not run Git commands that switch or rewrite branches.
    brief: true
    verdict: stop
    steps:
      - text: Work in the task's own worktree.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_MERGE_FAILED
    summary: The agent's branch could not be merged.
    brief: true
    verdict: check-first
    steps:
      - text: Find its worktree, and look for conflicts.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_WORKTREE_INVALID
    summary: That path is not a Git worktree.
    brief: true
    verdict: fix-first
    steps:
      - text: List the real ones.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_WORKTREE_REQUIRED
    summary: The agent was not spawned, because it has no worktree.
    brief: true
    verdict: fix-first
    steps:
      - text: List the worktrees.
        command: cleo worktree list
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts
