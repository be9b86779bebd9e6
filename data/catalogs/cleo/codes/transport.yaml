formatVersion: 1
codes:
  - code: E_RPC_BAD_FRAME
    summary: The gateway got JSON that is not a valid RPC frame.
    brief: true
    verdict: fix-first
    steps:
      - text: Correct the frame's fields in the client.
    versions: [current]
    sources:
      - title: packages/contracts/src/gateway/rpc/messages.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/gateway/rpc/messages.ts

  - code: E_RPC_BAD_VERSION
    summary: The client and the gateway use different RPC versions.
    brief: true
    verdict: fix-first
    steps:
      - text: Use a client from the same CLEO release.
    versions: [current]
    sources:
      - title: packages/contracts/src/gateway/rpc/messages.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/gateway/rpc/messages.ts

  - code: E_RPC_INTERNAL
    summary: The gateway threw an exception while handling an RPC call.
    brief: true
    verdict: unknown
    versions: [current]
    sources:
      - title: packages/contracts/src/gateway/rpc/messages.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/gateway/rpc/messages.ts

  - code: E_RPC_PARSE
    summary: The gateway got a line that is not JSON.
    brief: true
    verdict: fix-first
    steps:
      - text: Send each frame as one line of JSON.
    versions: [current]
    sources:
      - title: packages/contracts/src/gateway/rpc/messages.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/gateway/rpc/messages.ts
