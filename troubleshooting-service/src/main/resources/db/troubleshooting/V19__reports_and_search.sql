-- The last report of each problem by an operator, so that one that no test decides stays in sight.
create table operator_reports (
  domain text not null,
  element text not null,
  type text not null,
  time timestamptz not null,
  author text not null
);
create unique index operator_reports_by_problem on operator_reports (domain, md5(element), type);

-- What a search of incidents reads. PostgreSQL's JSON functions refuse an escaped U+0000.
create function incident_words(document text) returns text language plpgsql immutable as $$
declare
  doc jsonb := replace(document, '\u0000', '\u0020');
begin
  return lower(concat_ws(' ', doc #>> '{rootCause,element,name}', doc #>> '{rootCause,finding,text}',
    doc ->> 'summary', doc ->> 'ticket', doc ->> 'owner', doc ->> 'actualCause'));
end
$$;
