// The lists of parameters and type parameters: a name and its description, and a type only where that is plain.
import { JSX } from 'typedoc';

const h = JSX.createElement;

export const isDescribed = (parameter) => parameter.comment?.hasVisibleComponent() === true;

/** Whether a type can be read without the definition: it names no type parameter and nothing that is not exported. */
function isPlain(type) {
  switch (type?.type) {
    case 'intrinsic':
    case 'literal':
      return true;
    case 'array':
      return isPlain(type.elementType);
    case 'union':
      return type.types.every(isPlain);
    case 'reference': {
      const isPublic = type.reflection !== undefined || type.package === 'typescript';
      return isPublic && !type.refersToTypeParameter && (type.typeArguments ?? []).every(isPlain);
    }
    default:
      return false;
  }
}

const symbol = (text) => h('span', { class: 'tsd-signature-symbol' }, text);
const ifPlain = (context, prefix, type) => isPlain(type) && [symbol(prefix), context.type(type)];

function line(context, parameter, term) {
  const id = context.router.hasUrl(parameter) ? context.getAnchor(parameter) : undefined;
  return h('div', null, h('dt', { id }, term), h('dd', null, context.commentSummary(parameter)));
}

function list(className, title, lines) {
  return lines.length > 0 && h('section', { class: className }, h('h4', null, title), h('dl', null, lines));
}

export function parameterLines(context, parameters) {
  const lines = parameters.map((parameter) => {
    const { name, flags, type, defaultValue } = parameter;
    return line(context, parameter, [
      flags.isRest && symbol('...'),
      h('span', { class: 'tsd-kind-parameter' }, name),
      (flags.isOptional || defaultValue !== undefined) && symbol('?'),
      ifPlain(context, ': ', type),
    ]);
  });
  return list('parameters', 'Parameters', lines);
}

export function typeParameterLines(context, parameters) {
  const lines = parameters.map((parameter) =>
    line(context, parameter, [
      h('span', { class: 'tsd-kind-type-parameter' }, parameter.name),
      parameter.default !== undefined && !isPlain(parameter.default) && symbol('?'),
      ifPlain(context, ' extends ', parameter.type),
      ifPlain(context, ' = ', parameter.default),
    ]),
  );
  return list('type-parameters', 'Type parameters', lines);
}
