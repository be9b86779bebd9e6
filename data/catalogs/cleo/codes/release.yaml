formatVersion: 1
codes:
  - code: E_INVALID_VERSION
    summary: The release version is not in semver form, such as `v0.65.0`.
    causes:
      - One of the three numbers is missing.
    exitCodes: [53]
    verdict: fix-first
    why: The same text is rejected each time.
    steps:
      - text: See how earlier releases are numbered.
        command: cleo release list
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"release","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_VERSION","message":"Invalid version format: banana","exitCode":53}}
    commonMessages:
      - "Invalid version format: {version}"
    keywords: [semver]
    versions: [bash, current]
    related: [E_RELEASE_NOT_FOUND]
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_RELEASE_NOT_FOUND
    summary: CLEO has no release with that version.
    causes:
      - The version is mistyped, or exists only as a Git tag.
    exitCodes: [50]
    verdict: fix-first
    why: A release must be created before it is planned or shipped.
    steps:
      - text: List the releases.
        command: cleo release list
      - text: Create it if it is new.
        command: cleo release create <version>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"release","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_RELEASE_NOT_FOUND","message":"Release v9.9.9 not found","exitCode":50}}
    commonMessages:
      - Release {version} not found
    keywords: [unknown release]
    versions: [bash]
    retired: {}
    related: [E_INVALID_VERSION, E_RELEASE_EXISTS]
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_CHANGELOG_GENERATION_FAILED
    summary: Shipping stopped because `CHANGELOG.md` or this version's entry in it is absent or empty.
    brief: true
    exitCodes: [57]
    verdict: fix-first
    steps:
      - text: See which tasks the entry should cover.
        command: cleo release show <version>
    commonMessages:
      - CHANGELOG.md not found
      - Changelog entry not found
      - Changelog entry is empty
      - Failed to populate release tasks
      - Changelog generation failed
      - Failed to write CHANGELOG.md
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_RELEASE_EXISTS
    summary: That version has a release already.
    brief: true
    exitCodes: [51]
    verdict: fix-first
    steps:
      - text: Look at it, or choose a later version.
        command: cleo release show <version>
    commonMessages:
      - Release {version} already exists
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_RELEASE_LOCKED
    summary: A shipped release cannot be changed.
    brief: true
    exitCodes: [52]
    verdict: stop
    steps:
      - text: Put the change in a later release.
        command: cleo release list
    commonMessages:
      - Cannot modify released release {version}
      - Release {version} is already released
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_TAG_CREATION_FAILED
    summary: Shipping failed while creating or pushing the Git tag.
    brief: true
    exitCodes: [56]
    verdict: check-first
    steps:
      - text: See whether the tag exists locally.
        command: git tag --list
    commonMessages: [Git tag creation failed, Failed to push tag to remote]
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_TAG_EXISTS
    summary: Git already has a tag for this version.
    brief: true
    exitCodes: [58]
    verdict: fix-first
    steps:
      - text: See whether the version has shipped.
        command: cleo release list
    commonMessages:
      - Tag {version} already exists
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh

  - code: E_VERSION_BUMP_FAILED
    summary: Shipping failed while updating the `VERSION` file.
    brief: true
    exitCodes: [55]
    verdict: check-first
    steps:
      - text: See what was changed.
        command: git status
    commonMessages: [VERSION file mismatch, VERSION bump script not found, VERSION bump failed]
    versions: [bash]
    retired: {}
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
