tags: []
name: café
