name: ${HOST}
always: ${HOST}
