formatVersion: 1
codes:
  - code: E_INVALID_VERSION
    summary: The release version is not three numbers joined by full stops.
    details: |
      The current CLEO also accepts calendar versions such as `2026.8.9`. The bash CLEO refuses build metadata such as `+build5`.
    causes:
      - The patch number is missing, as in `1.4`.
      - A release name, or a word such as `latest`, was given in place of the version.
    exitCodes: [53]
    otherExitCodes:
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    why: The same text fails the same check.
    steps:
      - text: Write it like `1.4.0` or `v1.4.0`; a suffix such as `-beta.1` is allowed. For an existing release, copy it from the list.
        command: cleo release list
    example: |
      {"$schema":"https://cleo-dev.com/schemas/v1/error.schema.json","_meta":{"format":"json","version":"0.75.0","command":"release","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_VERSION","message":"Invalid version format: 1.4","exitCode":53,"recoverable":true,"suggestion":"Use semver format: v0.65.0 or 0.65.0"}}
    messages:
      - 'Invalid version format: {version} (expected X.Y.Z or YYYY.M.patch)'
    commonMessages:
      - 'Invalid version format: {version}'
    keywords: [semver, release number rejected, calver]
    versions: [bash, current]
    related: [E_RELEASE_NOT_FOUND]
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh
      - title: packages/core/src/release/release-manifest.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/release/release-manifest.ts

  - code: E_RELEASE_NOT_FOUND
    summary: The project has no release with that version.
    details: |
      CLEO looks in `todo.json`, so a Git tag alone does not count. Exit 50 has other meanings for `cleo context` and `cleo doctor`.
    causes:
      - '`plan` or `ship` ran before `create`.'
      - The version is mistyped.
    exitCodes: [50]
    verdict: fix-first
    why: A release exists only once `cleo release create` has recorded it.
    steps:
      - text: See which releases CLEO knows.
        command: cleo release list
      - text: If it is a new one, create it before planning or shipping it.
        command: cleo release create <version>
    example: |
      {"$schema":"https://cleo-dev.com/schemas/v1/error.schema.json","_meta":{"format":"json","version":"0.75.0","command":"release","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_RELEASE_NOT_FOUND","message":"Release v1.4.0 not found","exitCode":50,"recoverable":true,"suggestion":"Create it first: cleo release create v1.4.0"}}
    commonMessages:
      - Release {version} not found
    keywords: [unknown version, cannot ship]
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    related: [E_RELEASE_EXISTS, E_INVALID_VERSION]
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_CHANGELOG_GENERATION_FAILED
    summary: Shipping stopped because the release's section of `CHANGELOG.md` could not be written, or is missing or empty.
    brief: true
    exitCodes: [57]
    verdict: check-first
    steps:
      - text: See what shipping has changed so far.
        command: git diff -- CHANGELOG.md VERSION
      - text: Check that the release has finished tasks to describe.
        command: cleo release show <version>
    messages:
      - Failed to populate release tasks
    commonMessages:
      - CHANGELOG.md not found
      - Changelog entry not found
      - Changelog entry is empty
      - Changelog generation failed
      - Failed to write CHANGELOG.md
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_RELEASE_EXISTS
    summary: A release with that version has been created already.
    brief: true
    exitCodes: [51]
    verdict: fix-first
    steps:
      - text: Add tasks to the existing release, or choose another version.
        command: cleo release plan <version> --tasks <task-ids>
    commonMessages:
      - Release {version} already exists
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_RELEASE_LOCKED
    summary: The release has shipped, so it cannot be changed or shipped again.
    brief: true
    exitCodes: [52]
    verdict: fix-first
    steps:
      - text: Put further work in a new release.
        command: cleo release create <next-version>
    messages:
      - Cannot modify released release {version}
    commonMessages:
      - Release {version} is already released
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_TAG_CREATION_FAILED
    summary: Git could not create the release's tag, or could not push it.
    brief: true
    exitCodes: [56]
    verdict: check-first
    steps:
      - text: See whether the tag exists locally.
        command: git tag --list <tag>
      - text: If it does not, check that the repository has a commit and that Git knows your name and email.
        command: git log -1 && git var GIT_COMMITTER_IDENT
    cases:
      - title: only the push failed
        message:
          - push tag
        steps:
          - text: The tag exists locally, so push it yourself.
            command: git push origin <tag>
    commonMessages:
      - Git tag creation failed
      - Failed to push tag to remote
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_TAG_EXISTS
    summary: Git already has a tag with the release's version.
    brief: true
    exitCodes: [58]
    verdict: check-first
    steps:
      - text: The changelog was written before this check. See what the tag points to; if it is right, ship without `--create-tag`.
        command: git show --no-patch <version>
      - text: To move the tag to the current commit, overwrite it.
        command: cleo release ship <version> --create-tag --force-tag
        risky: true
    commonMessages:
      - Tag {version} already exists
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_VERSION_BUMP_FAILED
    summary: "`--bump-version` did not bring the `VERSION` file to the release's version."
    brief: true
    exitCodes: [55]
    verdict: fix-first
    steps:
      - text: Check that the project has an executable `dev/bump-version.sh`, or ship without the flag.
        command: ls -l dev/bump-version.sh
    commonMessages:
      - VERSION bump script not found
      - VERSION bump failed
      - VERSION file mismatch
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_ARTIFACT_BUILD_FAILED
    summary: The build step of a release failed.
    brief: true
    exitCodes: [87]
    verdict: fix-first
    steps:
      - text: See where the release stands.
        command: cleo release show <version>
    aliases: [E_CLEO_ARTIFACT_BUILD_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ARTIFACT_PUBLISH_FAILED
    summary: Publishing a release artifact failed, perhaps after others went out.
    brief: true
    exitCodes: [88]
    verdict: check-first
    steps:
      - text: See where the release stands.
        command: cleo release show <version>
    aliases: [E_CLEO_ARTIFACT_PUBLISH_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ARTIFACT_ROLLBACK_FAILED
    summary: A published artifact could not be withdrawn.
    brief: true
    exitCodes: [89]
    verdict: check-first
    steps:
      - text: See where the release stands.
        command: cleo release show <version>
    aliases: [E_CLEO_ARTIFACT_ROLLBACK_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ARTIFACT_TYPE_UNKNOWN
    summary: The release settings name an artifact type that CLEO cannot handle.
    brief: true
    exitCodes: [85]
    verdict: fix-first
    steps:
      - text: Check the type in the settings.
        command: cleo config show
    aliases: [E_CLEO_ARTIFACT_TYPE_UNKNOWN]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ARTIFACT_VALIDATION_FAILED
    summary: An artifact failed the checks that come before publishing.
    brief: true
    exitCodes: [86]
    verdict: fix-first
    steps:
      - text: See where the release stands.
        command: cleo release show <version>
    aliases: [E_CLEO_ARTIFACT_VALIDATION_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CHANGESET_YAML_INVALID
    summary: The front matter of a changeset file is not valid YAML.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Correct the file, then list the changesets again.
        command: cleo changeset list
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_CHANNEL_MISMATCH
    summary: The version's suffix and the release channel do not agree.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: See which channel applies.
        command: cleo release channel
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_DIRTY_TREE
    summary: A release cannot be planned while version files have uncommitted changes.
    brief: true
    exitCodes: [13]
    verdict: fix-first
    steps:
      - text: Commit or stash them.
        command: git status
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_EPIC_EMPTY
    summary: There is nothing to release, because the epic has no child tasks.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Check that it is the right epic.
        command: cleo list --parent <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_EPIC_EMPTY_LEAF_NO_EVIDENCE
    summary: The epic has neither children nor evidence of its own, so it cannot be released.
    brief: true
    exitCodes: [83]
    verdict: fix-first
    steps:
      - text: Look at its verification.
        command: cleo verify <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_PLAN_NOT_FOUND
    summary: This version has not been planned yet.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Plan it.
        command: cleo release plan <version>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_RELEASE_PLAN_INVALID
    summary: The stored plan for this release is not valid.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Plan it again.
        command: cleo release plan <version>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_WORKFLOW_NOT_FOUND
    summary: The release workflow is not in `.github/workflows`.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Add the workflow file that the message names.
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts
