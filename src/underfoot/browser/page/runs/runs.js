/** Answers #run and #compare, and fills #tasks, #results, #live and #progress. */
export function mountRuns() {}
