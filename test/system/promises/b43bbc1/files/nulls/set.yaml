proxy: http://proxy
plain: kept
tls: { cert: a.pem }
tags: [a]
