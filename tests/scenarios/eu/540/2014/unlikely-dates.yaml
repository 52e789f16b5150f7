# A registration before the first approval gets a warning.
---
name: registered on the day of the approval
dossier: {approval_date: 2021-05-17, registration_date: 2021-05-17, vehicle: {category: M1}}
expect:
  eu-540-2014: {does_not_say: [is before the type]}
---
name: registered a day before the approval
dossier: {approval_date: 2021-05-18, registration_date: 2021-05-17, vehicle: {category: M1}}
expect:
  eu-540-2014: {says: [is before the type]}
---
name: registered before an extension, on the day of the first approval
dossier: {approval_date: 2022-01-10, first_approval_date: 2021-05-17, registration_date: 2021-05-17, vehicle: {category: M1}}
expect:
  eu-540-2014: {does_not_say: [is before the type]}
---
name: registered a day before the first approval
dossier: {approval_date: 2022-01-10, first_approval_date: 2021-05-18, registration_date: 2021-05-17, vehicle: {category: M1}}
expect:
  eu-540-2014: {says: [is before the type]}
