// A typedoc plugin: the theme `reference`. A page gives the summary, the example and the parameters, in that order, and
// ends in the definition, folded.
import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc';
import { formsOf } from './forms.js';
import { isDescribed, parameterLines, typeParameterLines } from './parameter-lines.js';

const h = JSX.createElement;

const definition = (content) => h('details', { class: 'definition' }, h('summary', null, 'Definition'), content);

/** The summary, then the notice of a deprecated name, then the example and any other tag. */
function description(context, reflection) {
  const notice = reflection.comment?.getTag('@deprecated');
  // Or it would show again among the other tags.
  if (notice) notice.skipRendering = true;
  return [
    h('div', { class: 'summary' }, context.commentSummary(reflection)),
    notice && h('div', { class: 'deprecation' }, h('strong', null, 'Deprecated'), context.displayParts(notice.content)),
    context.commentTags(reflection),
  ];
}

function result(context, signature) {
  const tag = signature.comment?.getTag('@returns');
  return tag && [h('h4', null, 'Returns'), context.displayParts(tag.content)];
}

/** One parameter of each name, a described one if there is any. */
function distinct(parameters) {
  const names = [...new Set(parameters.map(({ name }) => name))];
  return names.map((name) => {
    const namesakes = parameters.filter((parameter) => parameter.name === name);
    return namesakes.find(isDescribed) ?? namesakes[0];
  });
}

/** A parameter named `none` only steers the choice of an overload, and `...args: []` has no room for an argument. */
function takesArgument({ name, flags, type }) {
  const isEmptyRest = flags.isRest && type.type === 'tuple' && type.elements.length === 0;
  return name !== 'this' && name !== 'none' && !isEmptyRest;
}

/** The parameters that a caller writes, and the type parameters that are described: the others are inferred. */
function parametersOf(overloads) {
  const parameters = distinct(overloads.flatMap((overload) => overload.parameters ?? []));
  const typeParameters = distinct(overloads.flatMap((overload) => overload.typeParameters ?? []));
  return {
    parameters: parameters.filter(takesArgument),
    typeParameters: typeParameters.filter(isDescribed),
  };
}

function functionBody(context, { signatures }) {
  const forms = formsOf(signatures).map((overloads) => ({ main: overloads[0], ...parametersOf(overloads) }));
  const listed = forms.flatMap((form) => form.typeParameters);
  return [
    forms.map(({ main, parameters, typeParameters }, index) =>
      h(
        'div',
        { class: 'form' },
        index > 0 && h('h3', null, 'Another form'),
        description(context, main),
        parameterLines(context, parameters),
        typeParameterLines(context, typeParameters),
        result(context, main),
      ),
    ),
    definition(
      signatures.map((signature) => {
        // A signature links to each of its type parameters, so those without a line have their anchors here.
        const unlisted = (signature.typeParameters ?? []).filter((parameter) => !listed.includes(parameter));
        return h(
          'div',
          { class: 'tsd-signature', id: context.getAnchor(signature) },
          unlisted.map((parameter) => h('span', { id: context.getAnchor(parameter) })),
          context.memberSignatureTitle(signature),
        );
      }),
    ),
  ];
}

/** What the default theme shows of a type or a constant, without its comment. */
function declarationCode(context, declaration) {
  const preview = context.reflectionPreview(declaration);
  if (preview) return preview;
  const [code] = context.memberDeclaration(declaration).children;
  return [code, declaration.type && context.typeDeclaration(declaration, declaration.type)];
}

function declarationBody(context, declaration) {
  const hasCode = !declaration.kindOf(ReflectionKind.Class);
  return [
    h(
      'div',
      { class: 'form' },
      description(context, declaration),
      typeParameterLines(context, declaration.typeParameters ?? []),
    ),
    context.hierarchy(declaration.typeHierarchy),
    context.members(declaration),
    hasCode && definition(declarationCode(context, declaration)),
  ];
}

class ReferenceContext extends DefaultThemeRenderContext {
  constructor(...parts) {
    super(...parts);
    const { reflectionTemplate, commentShortSummary } = this;

    this.reflectionTemplate = (page) => {
      const { model } = page;
      if (model.kindOf(ReflectionKind.ExportContainer)) return reflectionTemplate(page);
      const body = model.kindOf(ReflectionKind.Function) ? functionBody : declarationBody;
      return h('div', { class: 'reference' }, body(this, model));
    };

    this.memberSignatures = (method) => h(JSX.Fragment, null, functionBody(this, method));

    // On a module's page, a deprecated name is summed up by what to use instead.
    this.commentShortSummary = (reflection) =>
      this.displayParts(reflection.comment?.getTag('@deprecated')?.content) ?? commentShortSummary(reflection);
  }
}

class ReferenceTheme extends DefaultTheme {
  getRenderContext(page) {
    return new ReferenceContext(this.router, this, page, this.application.options);
  }
}

export function load(app) {
  app.renderer.defineTheme('reference', ReferenceTheme);
}
