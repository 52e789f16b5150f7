quantities: {cap: {means: the cap}}
