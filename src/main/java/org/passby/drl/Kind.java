package org.passby.drl;

/** The kinds of {@link SyntaxNode}. Each says what the node's text is, and then what its parts are. */
public enum Kind {
    /** No text; everything in the file. */
    FILE,
    /** A {@code package} line, which plays no part. */
    PACKAGE,
    /** What is imported: a type, or a package with {@code .*}. */
    IMPORT,
    /** The static member or members that are imported. */
    STATIC_IMPORT,
    /** The function's name; its {@link #TYPE}. Its body is plain Java, which Drools does not rewrite. */
    FUNCTION,
    /** The declared type's name; a {@link #DECLARATOR} for each field. */
    DECLARE,
    /** The query's name; a {@link #DECLARATOR} for each parameter, then {@link #WHEN}. */
    QUERY,
    /** The rule's name; its notes and attributes, then {@link #WHEN} and {@link #THEN}. */
    RULE,
    /** The name of a rule with no statements, which only lends its conditions. Each heir has a copy of them. */
    SHARED,
    /** The first part of a rule that extends another; that one's name as a {@link #TEXT}. */
    EXTENDS,
    /** The word after {@code @}; its {@link #TEXT}. One that is a part of the file holds for all its rules. */
    NOTE,
    /** The attribute's name, such as {@code ruleflow-group}; its value, if it has one. */
    ATTRIBUTE,
    /** The conditions, first those that the rule inherits, which stand earlier in the text. */
    WHEN,
    /** The statements. */
    THEN,

    /** The name of a type of fact, or of a query; its constraints. */
    PATTERN,
    /** A variable's name; the pattern, constraint or gathering function that gives its value. */
    BINDING,
    /** A pattern, and the value, {@link #COLLECT} or {@link #ACCUMULATE} that it draws from. */
    FROM,
    /** The condition whose matches are collected. */
    COLLECT,
    /** {@code accumulate} or {@code groupby}; a condition, then the key, the functions and the constraints. */
    ACCUMULATE,
    /** A function such as {@code sum}; its argument. */
    GATHERER,
    /** Conditions that all hold. */
    ALL,
    /** Conditions of which one holds. */
    ANY,
    /** {@code not} or {@code forall}; its conditions. */
    NONE,
    /** The condition after {@code exists}. */
    EXISTS,

    /** Statements in braces, or in a part of an inline {@code accumulate}. */
    BLOCK,
    /** A keyword such as {@code if} or {@code for}; its values and statements. */
    CONTROL,
    /** {@code return}, {@code throw} or nothing; the value or the declarators before the semicolon. */
    STATEMENT,
    /** The name of a new variable or field; its {@link #TYPE}, then any first value. */
    DECLARATOR,
    /** A type's name, without its arguments. */
    TYPE,

    /** The number as written. */
    NUMBER,
    /** What stands between the quotes, with escapes read. */
    TEXT,
    /** {@code true}, {@code false} or {@code null}. */
    KEYWORD,
    /** A field, variable, type or category. */
    NAME,
    /** The name after a dot; what stands before it. */
    MEMBER,
    /** A helper's name; the arguments. */
    CALL,
    /** The name after a dot; what stands before it, then the arguments. */
    METHOD,
    /** A type's name; the arguments. */
    NEW,
    /** A type's name; the value. */
    CAST,
    /** What the brackets hold. */
    BRACKETS,
    /** The sign; the value. */
    UNARY,
    /** {@code + - * / %}; both sides. */
    ARITHMETIC,
    /** {@code == != < <= > >=}; both sides. */
    COMPARISON,
    /** {@code &&} or {@code ||}; both sides. */
    LOGIC,
    /** {@code in} or {@code not in}; the value, then the list's. */
    IN,
    /** Any other operator, such as {@code contains} or {@code ^}; both sides. */
    OPERATOR,
    /** The three parts of {@code a ? b : c}. */
    CHOICE,
    /** The sign, such as {@code +=}; both sides. */
    ASSIGNMENT,
    /** A {@link #DECLARATOR} for each parameter, then the body. */
    LAMBDA,
    /** Whatever else Drools reads, and is given as it stands; any values inside it. */
    OTHER
}
