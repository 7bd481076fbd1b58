name: user:${APP_PASSWORD}
always: ${HOST}
