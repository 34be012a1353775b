export * from '../../evaluate/facts/selection';
