id: by-sales
title: A draft for tests
amends: r51-03-s8
insert: [by-sales]
