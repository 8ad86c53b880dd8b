// Orders the hits of Sphinx's search, which alone scores a page by just one word of the query.
// Sphinx copies this file into the search page, after its stemmer. searching.py writes PAGES.

// A hit must have every word of the query, so the words that only make it a question are dropped.
const ASKING = "will can much many need want get find use using work make way underfoot";
for (const word of ASKING.split(" ")) stopwords.add(word);

const FOR_A_SEARCH_WORD = 10;
const FOR_A_TITLE_WORD = 8;
const FOR_A_HEADING_WORD = 3;
const FOR_A_WHOLE_HEADING = 5;
const FOR_THE_FOLDER = { "how-to": 6, tutorials: 5, methods: 2, reference: 1 };

function stemsOf(text) {
  const stemmer = new Stemmer();
  const words = splitQuery(text.toLowerCase()).filter((word) => !stopwords.has(word));
  return new Set(words.map((word) => stemmer.stemWord(word)));
}

function scoreOf(page, isHeading) {
  const { docnames, titles, titleterms } = Search._index;
  const number = docnames.indexOf(page);
  const searchWords = stemsOf(PAGES[page].words.join(" "));
  const titleWords = stemsOf(titles[number]);
  let score = (FOR_THE_FOLDER[page.split("/")[0]] ?? 0) + (isHeading ? FOR_A_WHOLE_HEADING : 0);
  for (const stem of stemsOf(new URLSearchParams(location.search).get("q"))) {
    if (searchWords.has(stem)) score += FOR_A_SEARCH_WORD;
    if (titleWords.has(stem)) score += FOR_A_TITLE_WORD;
    else if ([titleterms[stem]].flat().includes(number)) score += FOR_A_HEADING_WORD;
  }
  return score;
}

Scorer.score = (hit) => {
  const [page, , anchor] = hit;
  // The fourth item is what Sphinx shows after the link.
  hit[3] = PAGES[page].opening;
  return scoreOf(page, Boolean(anchor));
};
