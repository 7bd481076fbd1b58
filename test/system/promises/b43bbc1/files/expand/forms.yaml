texts:
  plain: ${HOST}
  joined: http://${HOST}:${PORT}/x
  empty: <${EMPTY}>
  unsetFallback: ${UNSET:-other}
  emptyFallback: ${EMPTY:-other}
  unusedFallback: ${HOST:-${UNSET}}
  nestedFallback: ${UNSET:-${EMPTY:-${HOST}}}
  emptyText: <${UNSET:-}>
  demanded: ${HOST:?name the host}
  escaped: $${HOST}
  dollars: pa$$ $word
  once: ${INDIRECT}
  syntax: ${SYNTAX}
  ${HOST}: a key
port: ${PORT}
timeout: ${SECONDS}s
tags: ['${HOST}', b]
data: '{"said": "${QUOTED}"}'
proxy: ${PROXY}
template: ${HOST}
always: ${HOST}
dir: ${HOST}/data
