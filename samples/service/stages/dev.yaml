proxy: null
