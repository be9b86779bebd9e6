formatVersion: 1
codes:
  - code: E_ATTESTATION_INVALID
    summary: The attestation of a build could not be verified.
    brief: true
    exitCodes: [94]
    verdict: unknown
    aliases: [E_CLEO_ATTESTATION_INVALID]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_DIGEST_MISMATCH
    summary: The artifact is not the one whose digest was recorded, so it should not be trusted.
    brief: true
    exitCodes: [93]
    verdict: stop
    aliases: [E_CLEO_DIGEST_MISMATCH]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROVENANCE_CONFIG_INVALID
    summary: The settings for signing releases are invalid.
    brief: true
    exitCodes: [90]
    verdict: fix-first
    steps:
      - text: Check the settings.
        command: cleo config validate
    aliases: [E_CLEO_PROVENANCE_CONFIG_INVALID]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SIGNATURE_INVALID
    summary: The artifact's signature is wrong, so it should not be trusted.
    brief: true
    exitCodes: [92]
    verdict: stop
    aliases: [E_CLEO_SIGNATURE_INVALID]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SIGNING_KEY_MISSING
    summary: Signing is on, but CLEO found no key.
    brief: true
    exitCodes: [91]
    verdict: fix-first
    steps:
      - text: Check the signing settings.
        command: cleo config show
    aliases: [E_CLEO_SIGNING_KEY_MISSING]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
