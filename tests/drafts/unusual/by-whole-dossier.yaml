id: by-whole-dossier
title: A draft for tests
amends: r51-03-s8
insert: [by-whole-dossier]
