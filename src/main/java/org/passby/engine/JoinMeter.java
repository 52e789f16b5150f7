package org.passby.engine;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.drools.core.common.BetaConstraints;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.AccumulateNode;
import org.drools.core.reteoo.BetaNode;
import org.drools.core.reteoo.FromNode;
import org.drools.core.reteoo.LeftTupleNode;
import org.drools.core.reteoo.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.rule.FactHandle;
import org.passby.math.Work;
import org.passby.model.RuleFaultException;

/**
 * Counts the {@link Work} of one join. Drools makes every combination of a rule's patterns before the rule fires, and
 * has no bound on that, so a count of firings would come too late.
 */
final class JoinMeter implements InvocationHandler {
    private final Object tests;

    /** Whether the values that it joins are drawn or gathered, and so have not been counted as facts are. */
    private final boolean draws;

    private final String rule;

    private JoinMeter(Object tests, boolean draws, String rule) {
        this.tests = tests;
        this.draws = draws;
        this.rule = rule;
    }

    /** Puts a meter on each join of a base that no session has used yet. */
    static void install(InternalRuleBase base, Map<Rule, Network.Member> origins) {
        Map<LeftTupleNode, String> rules = new IdentityHashMap<>();
        for (TerminalNode[] ends : base.getReteooBuilder().getTerminalNodes().values()) {
            for (TerminalNode end : ends) {
                Network.Member member = origins.get(end.getRule());
                String rule = member == null
                        ? "the query " + end.getRule().getName()
                        : "rule " + Recorder.name(member.provision());
                for (LeftTupleNode node : end.getPathNodes()) {
                    rules.putIfAbsent(node, rule);
                }
            }
        }
        rules.forEach(JoinMeter::install);
    }

    private static void install(LeftTupleNode node, String rule) {
        if (node instanceof BetaNode) {
            install(node, "constraints", false, rule);
        }
        if (node instanceof FromNode || node instanceof AccumulateNode) {
            install(node, node instanceof FromNode ? "betaConstraints" : "resultBinder", true, rule);
        }
    }

    private static void install(LeftTupleNode node, String field, boolean draws, String rule) {
        try {
            Object metered = Proxy.newProxyInstance(
                    BetaConstraints.class.getClassLoader(),
                    new Class<?>[] {BetaConstraints.class},
                    new JoinMeter(FieldUtils.readField(node, field, true), draws, rule));
            FieldUtils.writeField(node, field, metered, true);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        Object result;
        try {
            result = method.invoke(tests, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
        try {
            boolean matched = Boolean.TRUE.equals(result) && arguments != null;
            Work.spend(matched ? Work.OF_A_MATCH : 1);
            if (draws && arguments != null && arguments[arguments.length - 1] instanceof FactHandle drawn) {
                Work.count(drawn.getObject());
            }
        } catch (IllegalStateException | ArithmeticException tooMuch) {
            throw new RuleFaultException(rule + " failed: " + tooMuch.getMessage());
        }
        return result;
    }
}
