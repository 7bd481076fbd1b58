name: ${UNSET}
port: ${HOST}
always: ${EMPTY:?name it}
timeout: ${HOST
proxy: ${}
