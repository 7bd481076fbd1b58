name: no
release: 1.10
text: |
  two ${LINES}
  of text
mode: 0644
ratio: 1e-3
timeout: 1h30m
size: 4KiB
since: 2025-03-04
endpoint: https://example.com/a?b=c
dir: ../data
match: ^/v[0-9]+/
jobs: 4
semver: 1.2.3
tags: [
  a, 007,
]
labels:
  Team-Name: ops
  null-key: null
upstreams:
  - &first
    host: a
    port: 0x50
  - <<: *first
    host: b
db:
  host: yaml
  password: null
plugins:
  x-cache: &cache { ttl: 5 }
  other: *cache
