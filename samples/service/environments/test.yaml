proxy: null
timeout: 1s
