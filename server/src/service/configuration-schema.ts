import { configurationShape, type Shape } from './configuration-shape';
import { commonEncodings } from './encodings';

/** The content of schemas/pathwise.schema.json. */
export function configurationSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Pathwise configuration',
    allowComments: true,
    allowTrailingCommas: true,
    ...schemaOf(configurationShape()),
  };
}

function schemaOf(shape: Shape): object {
  const { description } = shape;
  switch (shape.kind) {
    case 'text':
      return { description, type: 'string', pattern: shape.form?.pattern };
    case 'name':
      return { description, enum: shape.names };
    case 'encoding':
      return { description, type: 'string', examples: commonEncodings };
    case 'list':
      return { description, type: 'array', items: schemaOf(shape.of), minItems: shape.mayBeEmpty ? undefined : 1 };
    case 'map':
      return { description, type: 'object', additionalProperties: schemaOf(shape.of) };
    case 'record':
      return {
        description,
        type: 'object',
        properties: Object.fromEntries(Object.entries(shape.fields).map(([name, field]) => [name, schemaOf(field)])),
        required: shape.required && [shape.required],
        additionalProperties: false,
      };
  }
}
