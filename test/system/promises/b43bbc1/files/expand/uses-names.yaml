port: 81
tags: ['${BASE}', '${HOST}']
