endpoint: null
tags:
db:
