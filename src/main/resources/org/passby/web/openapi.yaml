# The server adds its version, and the schemas of the dossier and the report as the library has them.
openapi: 3.1.0
info:
  title: passby
  description: >-
    Checks a vehicle's noise tests against UN Regulations No. 51 and No. 41 and Regulation (EU) No 540/2014, and a
    tyre's against No. 117. No route takes rule text, and a path in a dossier is refused.
    A parameter that is not described here is an error.
servers:
  - url: /
paths:
  /api/v1/check:
    post:
      operationId: check
      summary: Check one dossier, or a batch.
      parameters:
        - $ref: '#/components/parameters/edition'
        - $ref: '#/components/parameters/date'
        - $ref: '#/components/parameters/phase'
        - $ref: '#/components/parameters/adopted'
        - $ref: '#/components/parameters/complete'
        - $ref: '#/components/parameters/set'
        - $ref: '#/components/parameters/shift'
      requestBody: {$ref: '#/components/requestBodies/dossier'}
      responses:
        '200':
          description: The report, whatever its verdict. A batch gets a line for each dossier, in its order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Report'}
            application/x-ndjson:
              schema:
                description: Each line is a report, or the error that kept its dossier from being checked.
                $ref: '#/components/schemas/Entry'
        '400': {$ref: '#/components/responses/badRequest'}
        '408': {$ref: '#/components/responses/slow'}
        '413': {$ref: '#/components/responses/tooLarge'}
        '415': {$ref: '#/components/responses/unsupported'}
        '422': {$ref: '#/components/responses/badDossier'}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/explain:
    post:
      operationId: explain
      summary: Show how a value of one dossier was worked out, or why it was not.
      parameters:
        - name: value
          in: query
          description: A symbol, or the id of a clause.
          schema: {type: string, default: verdict}
          example: L_urban
        - name: depth
          in: query
          description: The most levels below the value.
          schema: {type: integer, minimum: 0}
          example: 2
        - $ref: '#/components/parameters/edition'
        - $ref: '#/components/parameters/date'
        - $ref: '#/components/parameters/phase'
        - $ref: '#/components/parameters/adopted'
        - $ref: '#/components/parameters/complete'
        - $ref: '#/components/parameters/set'
        - $ref: '#/components/parameters/shift'
      requestBody: {$ref: '#/components/requestBodies/dossier'}
      responses:
        '200':
          description: What `passby explain --format json` prints.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Explanation'}
        '400': {$ref: '#/components/responses/badRequest'}
        '408': {$ref: '#/components/responses/slow'}
        '413': {$ref: '#/components/responses/tooLarge'}
        '415': {$ref: '#/components/responses/unsupported'}
        '422': {$ref: '#/components/responses/badDossier'}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/compare:
    post:
      operationId: compare
      summary: Check one dossier against several editions, and name the clauses that cause what differs.
      parameters:
        - name: editions
          in: query
          required: true
          description: >-
            The editions' ids, with commas between them. Each is compared with the next. `set` and `shift` change the
            last, which may then repeat the one before.
          explode: false
          schema: {type: array, minItems: 2, items: {type: string}}
          example: [r51-asep-2011, r51-03]
        - $ref: '#/components/parameters/date'
        - $ref: '#/components/parameters/phase'
        - $ref: '#/components/parameters/adopted'
        - $ref: '#/components/parameters/complete'
        - $ref: '#/components/parameters/set'
        - $ref: '#/components/parameters/shift'
      requestBody: {$ref: '#/components/requestBodies/dossier'}
      responses:
        '200':
          description: A report for each edition, and the changes between neighbours. A batch gets a line for each dossier.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
            application/x-ndjson:
              schema:
                description: Each line is a comparison, or the error that kept its dossier from being checked.
                oneOf: [{$ref: '#/components/schemas/Comparison'}, {$ref: '#/components/schemas/Error'}]
        '400': {$ref: '#/components/responses/badRequest'}
        '408': {$ref: '#/components/responses/slow'}
        '413': {$ref: '#/components/responses/tooLarge'}
        '415': {$ref: '#/components/responses/unsupported'}
        '422': {$ref: '#/components/responses/badDossier'}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/editions:
    get:
      operationId: listEditions
      summary: List the editions, each after the one that it amends.
      responses:
        '200':
          description: The editions, without their rules.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Edition'}}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/editions/{id}:
    get:
      operationId: getEdition
      summary: Describe one edition.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: r51-03-s8}
      responses:
        '200':
          description: The edition, with its rules, its glossary and what it leaves unencoded.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Edition'}
        '404': {$ref: '#/components/responses/noEdition'}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/editions/{id}/parameters:
    get:
      operationId: listParameters
      summary: List the parameters and tables of one edition, which `set` and `shift` can change.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: r51-03-s8}
      responses:
        '200':
          description: The parameters and tables, in the order of their paragraphs.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Parameter'}}
        '404': {$ref: '#/components/responses/noEdition'}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
  /api/v1/health:
    get:
      operationId: health
      summary: Tell that the server is up. It answers under overload too.
      responses:
        '200':
          description: The server is up.
          content:
            application/json:
              schema:
                type: object
                required: [status, version]
                additionalProperties: false
                properties:
                  status: {const: ok}
                  version: {type: string}
        default: {$ref: '#/components/responses/other'}
  /api/v1/openapi.json:
    get:
      operationId: describe
      summary: Get this description.
      responses:
        '200':
          description: The description.
          content:
            application/json:
              schema: {type: object, required: [openapi, info, paths]}
        '503': {$ref: '#/components/responses/busy'}
        default: {$ref: '#/components/responses/other'}
components:
  parameters:
    edition:
      name: edition
      in: query
      description: The edition's id. Without it, the dossier's own edition or its dates decide.
      schema: {type: string}
      example: r51-03-s8
    date:
      name: date
      in: query
      description: The date of the approval, in place of the dossier's.
      schema: {type: string, format: date}
      example: '2025-03-10'
    phase:
      name: phase
      in: query
      description: The phase of the limits, in place of the dossier's.
      schema: {type: integer, minimum: 1}
      example: 2
    adopted:
      name: adopted
      in: query
      description: A draft with dates, which then choose it as if it were law.
      schema: {type: string}
    complete:
      name: complete
      in: query
      description: Demand everything that an approval needs, not only the tests that the dossier holds.
      schema: {type: boolean, default: false}
      example: true
    set:
      name: set
      in: query
      description: Give a parameter or a table's cell another value. The report then says that it is not law.
      schema: {type: array, items: {type: string, pattern: '^[^=]+=.+$'}}
      example: [limit.1.3=67]
    shift:
      name: shift
      in: query
      description: Add to a parameter, or to every value of a table. Shifts follow all sets.
      schema: {type: array, items: {type: string, pattern: '^[^=]+=.+$'}}
      example: [limit=-2]
  requestBodies:
    dossier:
      required: true
      description: >-
        A dossier with its runs written out; or for `check` and `compare`, a batch of up to 5,000. It may be packed by
        gzip, and has at most 10 MB when unpacked.
      content:
        application/json:
          schema:
            oneOf:
              - $ref: '#/components/schemas/Dossier'
              - {description: A batch., type: array, minItems: 1, maxItems: 5000, items: {$ref: '#/components/schemas/Dossier'}}
        application/yaml:
          schema: {$ref: '#/components/schemas/Dossier'}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/x-ndjson:
          schema:
            description: A batch, with a dossier on each line.
            $ref: '#/components/schemas/Dossier'
        text/csv:
          schema: {type: string, description: 'A batch: a register, with a vehicle on each row.'}
        multipart/form-data:
          schema:
            type: object
            required: [dossier]
            properties:
              dossier: {description: "Any other kind of body, or a register. The ending of the file's name tells which."}
              runs: {description: 'Tables of runs, as for `--runs`.', type: array, items: {}}
              base: {description: 'A dossier that lies under the others, as for `--base`.'}
  responses:
    badRequest:
      description: A parameter is unknown, missing or wrong, the body is empty, or its JSON is not well formed.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    noEdition:
      description: There is no such edition.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    slow:
      description: The body did not arrive in time.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    tooLarge:
      description: The body is larger than 10 MB, or the batch has more than 5,000 dossiers.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    badDossier:
      description: The dossier cannot be checked. The problem lists every fault.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    unsupported:
      description: The body is of a kind, or packed in a way, that cannot be read.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    busy:
      description: The server is overloaded or stopping, or the work took too long.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: {type: integer}
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    other:
      description: A foreign Host header on loopback (403), or a fault in a draft's rules or in the program (500).
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    Problem:
      description: Problem details, as in RFC 9457.
      type: object
      required: [type, title, status, detail]
      additionalProperties: false
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        faults: {type: array, items: {$ref: '#/components/schemas/Fault'}}
    Explanation:
      description: A value or a finding, the rule that gave it, and what that rule started from.
      type: object
      required: [statement, meaning, given, repeated, reasons]
      additionalProperties: false
      properties:
        written_by: {const: passby}
        statement: {type: string, description: 'What is explained, such as `kP = 0.30`.'}
        meaning: {type: string, description: What the statement's symbol stands for; empty if it has none.}
        rule: {$ref: '#/components/schemas/Rule'}
        given: {type: array, items: {type: string}, description: What the rule read from the dossier.}
        repeated: {type: boolean, description: 'Whether another branch explains the statement, and so this one does not.'}
        reasons:
          type: array
          description: What the rule took from other rules. It is empty at the requested `depth`.
          items: {$ref: '#/components/schemas/Explanation'}
    Edition:
      type: object
      required: [id, title, source, standing, summary, categories, rules_digest]
      additionalProperties: false
      properties:
        written_by: {const: passby}
        id: {type: string}
        title: {type: string}
        amends: {type: string, description: The id of the edition that it changes.}
        source: {type: string, description: The document that it encodes.}
        standing: {enum: [in_force, proposal, draft]}
        in_force: {type: string, format: date}
        in_force_evidence: {$ref: '#/components/schemas/Evidence'}
        summary: {type: string}
        categories: {type: array, items: {type: string}}
        rules_digest: {type: string}
        notes: {type: array, items: {type: string}}
        rules: {type: array, items: {$ref: '#/components/schemas/Rule'}}
        encoded_in: {$ref: '#/components/schemas/Accounts'}
        nothing_to_check: {$ref: '#/components/schemas/Accounts'}
        not_encoded: {$ref: '#/components/schemas/Accounts'}
        glossary:
          type: object
          additionalProperties:
            type: object
            required: [means, unit]
            additionalProperties: false
            properties:
              means: {type: string}
              unit: {type: string}
    Parameter:
      type: object
      required: [name, unit, clause, paragraph, evidence, says]
      additionalProperties: false
      properties:
        name: {type: string}
        value: {type: [number, string], description: A number or a date. A table has none.}
        table:
          type: object
          required: [columns, rows]
          properties:
            columns: {type: array, items: {type: string}}
            rows:
              type: array
              items:
                type: object
                required: [label, cells]
                properties:
                  label: {type: string}
                  cells:
                    type: array
                    items:
                      type: object
                      required: [name, value]
                      properties:
                        name: {type: string, description: What `set` calls it.}
                        value: {type: number}
        unit: {type: string}
        clause: {type: string}
        paragraph: {type: string}
        evidence: {$ref: '#/components/schemas/Evidence'}
        says: {type: string}
    Rule:
      type: object
      required: [clause, rule, paragraph, evidence, says, file, line]
      additionalProperties: false
      properties:
        clause: {type: string}
        rule: {type: string}
        paragraph: {type: string}
        evidence: {$ref: '#/components/schemas/Evidence'}
        says: {type: string}
        ruling: {type: string}
        file: {type: string}
        line: {type: integer}
    Evidence:
      enum: [primary, secondary, unconfirmed]
    Accounts:
      type: array
      items:
        type: object
        required: [paragraph, reason]
        additionalProperties: false
        properties:
          paragraph: {type: string}
          reason: {type: string}
    Comparison:
      type: object
      required: [id, reports, changes]
      additionalProperties: false
      properties:
        written_by: {const: passby}
        id: {type: string, description: The dossier's id.}
        reports: {type: array, items: {$ref: '#/components/schemas/Report'}}
        changes:
          type: array
          description: One for each neighbouring pair of editions.
          items:
            type: object
            required: [from, to, causes, sentence]
            additionalProperties: false
            properties:
              from: {type: string}
              to: {type: string}
              causes: {type: array, items: {$ref: '#/components/schemas/Cause'}}
              sentence: {type: string, description: What changes and why.}
    Cause:
      type: object
      required: [clause, paragraph, change, edition, evidence, says, values, sentence]
      additionalProperties: false
      properties:
        clause: {type: string}
        paragraph: {type: string}
        label: {type: string, description: "The clause's id, or a few words for a missing test or a changed value."}
        change: {enum: [inserted, replaced, deleted, renumbered]}
        edition: {type: string}
        evidence: {$ref: '#/components/schemas/Evidence'}
        says: {type: string}
        values:
          type: array
          description: The values that the clause changes. One that was not worked out is empty.
          items:
            type: object
            required: [name, before, after, unit]
            additionalProperties: false
            properties:
              name: {type: string}
              before: {type: string}
              after: {type: string}
              unit: {type: string}
        sentence: {type: string}
