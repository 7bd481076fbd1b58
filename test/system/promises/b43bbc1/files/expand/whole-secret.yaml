password: ${PW}
name: user:${PW}
always: ${HOST}
