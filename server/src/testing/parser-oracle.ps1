# Prints, for each file named in a list, one JSON line: the facts of PowerShell's own syntax tree, or null if it rejects the file.
# The files are parsed, never run. The walk is in C# because a script block per node is far too slow.
param([string] $List)

Add-Type -TypeDefinition @'
using System;
using System.Collections.Generic;
using System.IO;
using System.Management.Automation.Language;
using System.Text.Json;

public static class ParserOracle {
    public static string Read(string path) {
        var text = File.ReadAllText(path);
        var root = Parser.ParseInput(text, path, out var tokens, out var errors);
        if (errors.Length > 0) return "null";
        var facts = new List<string>();
        foreach (var node in root.FindAll(IsKept, true)) Describe(node, facts);
        return JsonSerializer.Serialize(facts);
    }

    // Pathwise's tree has no place for these.
    static bool IsKept(Ast node) {
        for (; node != null; node = node.Parent) {
            var parent = node.Parent;
            if (node is UsingStatementAst) return false;
            if (node is AttributeAst && (parent is MemberAst || parent is TypeDefinitionAst)) return false;
            if (parent is DataStatementAst data && node != data.Body) return false;
            if (parent is NamedAttributeArgumentAst named && named.ExpressionOmitted) return false;
            if (parent is BaseCtorInvokeMemberExpressionAst call && (node == call.Expression || node == call.Member)) return false;
        }
        return true;
    }

    static void Describe(Ast node, List<string> facts) {
        void Add(string kind, Ast at, string detail = "") => facts.Add($"{at.Extent.StartOffset} {at.Extent.EndOffset} {kind} {detail}");
        switch (node) {
            case CommandAst command:
                Add("command", node);
                foreach (var element in command.CommandElements) Add("argument", element);
                break;
            case CommandParameterAst parameter: Add("commandParameter", node, parameter.ParameterName); break;
            case BaseCtorInvokeMemberExpressionAst: break;
            case InvokeMemberExpressionAst call:
                Add("invocation", node);
                foreach (var argument in call.Arguments ?? (IEnumerable<ExpressionAst>)Array.Empty<ExpressionAst>()) Add("argument", argument);
                break;
            case MemberExpressionAst: Add("member", node); break;
            case AssignmentStatementAst: Add("assignment", node); break;
            case FunctionDefinitionAst function when !(node.Parent is FunctionMemberAst): Add("function", node, function.Name); break;
            case FunctionMemberAst method: Add("method", node, method.Name); break;
            case StringConstantExpressionAst text: Add("string", node, text.Value); break;
            case ExpandableStringExpressionAst: Add("template", node); break;
            case ConstantExpressionAst: Add("number", node); break;
            case VariableExpressionAst variable:
                Add("variable", node, IsUsing(node) ? "" : variable.VariablePath.UserPath.ToLowerInvariant());
                break;
            case BinaryExpressionAst: Add("binary", node); break;
            case UnaryExpressionAst: Add("unary", node); break;
            case TernaryExpressionAst: Add("ternary", node); break;
            case ConvertExpressionAst: Add("cast", node); break;
            case IndexExpressionAst: Add("index", node); break;
            case ArrayLiteralAst: Add("array", node); break;
            case HashtableAst: Add("hashtable", node); break;
            case RedirectionAst: Add("redirection", node); break;
            case ParameterAst: Add("parameter", node); break;
            case IfStatementAst: Add("if", node); break;
            case SwitchStatementAst: Add("switch", node); break;
            case ForEachStatementAst: Add("foreach", node); break;
            case LoopStatementAst: Add("loop", node); break;
            case TryStatementAst: Add("try", node); break;
        }
    }

    static bool IsUsing(Ast node) => node.Extent.Text.Substring(1).TrimStart('{').StartsWith("using:", StringComparison.OrdinalIgnoreCase);
}
'@

foreach ($path in [IO.File]::ReadAllLines($List)) { [Console]::Out.WriteLine([ParserOracle]::Read($path)) }
